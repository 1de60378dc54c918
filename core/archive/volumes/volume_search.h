#pragma once

#include "core/archive/archive.h"
#include "core/archive/volumes/volume_layout.h"

namespace rarebit {

using LayoutScanner = std::function<std::shared_ptr<const Archive>(const VolumeLayout& layout, Job& job)>;

/// Finds a set's volumes whatever their names. Where the headers leave a doubt, the checksums of the files
/// that cross it decide; where those cannot, the place stays empty and its candidates are named.
VolumeLayout searchVolumes(VolumeFolder& folder, const VolumeClues& clues, const LayoutScanner& scan,
                           Job& job);

} // namespace rarebit
