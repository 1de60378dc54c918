#pragma once

#include <string>
#include <vector>

namespace rarebit::testing {

std::string rar5RecoveryRecord(const std::string& protectedBytes, unsigned paritySlices);
std::string sectorParityRecord(const std::string& protectedBytes, unsigned paritySectors);
std::vector<std::string> rar5RecoveryVolumes(const std::vector<std::string>& volumes, unsigned count);
/// Of the kind with a trailer.
std::vector<std::string> rar3RecoveryVolumes(const std::vector<std::string>& volumes, unsigned count);

} // namespace rarebit::testing
