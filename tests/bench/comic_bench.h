#pragma once

#include <QString>

namespace rarebit::bench {

/// A solid archive of 300 JPEG pages of 2000 by 3000 pixels. False if it cannot be written.
bool writeComic(const QString& path);
/// Opens it, and reads it forwards and backwards.
void timeComic(const QString& path);

} // namespace rarebit::bench
