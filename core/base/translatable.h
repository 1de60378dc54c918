#pragma once

/// Marks English text for the translation files. Core never translates; the window looks the text up.
#define RAREBIT_TEXT(context, text) text
