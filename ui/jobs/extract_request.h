#pragma once

#include "core/extract/extract.h"
#include "core/text/utf8.h"
#include "ui/common/paths.h"

namespace rarebit::ui {

/// Where and how to extract, and what to do afterwards.
struct ExtractRequest {
    enum class Place : u8 {
        Here, ///< The destination is left empty.
        Chosen,
        DropTarget, ///< It exists already.
    };

    Place place = Place::Here;
    ExtractOptions options{.destination = {}, .paths = PathMode::OneNewItem};
    bool intoSubfolder = false; ///< Named after the archive.
    bool isOneOfMany = false;
    bool opensFolder = false;
    bool closesWindow = false;
    bool trashesArchive = false;

    /// Where the files of an archive go. A folder that has its name already needs no second one inside.
    std::string folderFor(const std::string& chosen, const std::string& archiveName) const {
        const bool isNamedSo = !isOneOfMany && foldCase(fileNameOf(chosen)) == foldCase(archiveName);
        return intoSubfolder && !isNamedSo ? joinPath(chosen, archiveName) : chosen;
    }
};

} // namespace rarebit::ui
