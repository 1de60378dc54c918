#pragma once

#include "tests/support/assembler.h"

#include <QBuffer>
#include <QImage>

namespace rarebit::testing {

/// Of one colour, as a file.
inline std::string pictureFile(QSize size, QColor colour = Qt::red, const char* format = "png") {
    QImage image(size, colour.alpha() == 255 ? QImage::Format_RGB32 : QImage::Format_ARGB32);
    image.fill(colour);
    QBuffer buffer;
    image.save(&buffer, format);
    return buffer.data().toStdString();
}

/// A solid archive of 1.png, 2.png and so on, in the order in which RAR would store them. Each is 100 pixels
/// wider than its number.
inline Blueprint solidPages(int count, const std::string& password = {}) {
    std::map<std::string, Script> scripts;
    for (int number = 1; number <= count; ++number)
        scripts[std::to_string(number) + ".png"] = {literals(pictureFile({100 + number, 60}))};
    Blueprint blueprint;
    for (const auto& [name, script] : scripts) {
        Member& page = blueprint.members.emplace_back(compressedRun(Codec::Rar50, {script}).front());
        page.name = "book/" + name;
        page.solid = blueprint.members.size() > 1;
        page.password = password;
    }
    return blueprint;
}

} // namespace rarebit::testing
