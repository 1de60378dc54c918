#pragma once

namespace rarebit {

/// Whether two neighbours in a line of text art continue each other. The box characters of the DOS pages
/// share their bytes with the letters of other pages, but letters do not join up.
bool boxesJoin(char16_t left, char16_t right);

} // namespace rarebit
