#pragma once

#include "core/extract/extract.h"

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
};

} // namespace rarebit::ui
