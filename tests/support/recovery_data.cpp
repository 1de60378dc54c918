#include "tests/support/recovery_data.h"

#include "core/checksum/crc.h"
#include "core/repair/galois_field.h"
#include "tests/support/assembler.h"

#include <algorithm>

namespace rarebit::testing {
namespace {

MutableBytes writable(std::string& text) {
    return {reinterpret_cast<u8*>(text.data()), text.size()};
}

std::string cauchyParity(const std::vector<std::string>& slices, size_t number, size_t size) {
    const GaloisField& field = GaloisField::rar5();
    std::string parity(size, '\0');
    for (size_t slice = 0; slice < slices.size(); ++slice)
        field.addMultiple(writable(parity), field.inverse(static_cast<u32>((slices.size() + number) ^ slice)),
                          asBytes(slices[slice]));
    return parity;
}

size_t longestOf(const std::vector<std::string>& volumes) {
    return std::ranges::max_element(volumes, {}, &std::string::size)->size();
}

} // namespace

std::string rar5RecoveryRecord(const std::string& protectedBytes, unsigned paritySlices) {
    constexpr size_t stripSize = 65536;
    const size_t total = protectedBytes.size();
    const size_t slices = std::min<size_t>(200, divideRoundingUp(total, 1024));
    const size_t sliceSize = (divideRoundingUp(total, slices) + 1) / 2 * 2;
    const size_t headerSize = 0x48 + 8 * slices;
    const size_t stride = sliceSize + divideRoundingUp(sliceSize, stripSize) * headerSize;
    std::string record;
    for (size_t number = 0; number < paritySlices; ++number) {
        for (size_t start = 0; start < sliceSize; start += stripSize) {
            const size_t length = std::min(stripSize, sliceSize - start);
            std::string chunk = le32(headerSize + length) + le32(headerSize) + "\1\1" + le64(start) +
                                le32(total - (slices - 1) * sliceSize) + le64(total) + le64(sliceSize) +
                                le64(stride) + le16(slices) + le16(paritySlices) + le16(number);
            std::vector<std::string> pieces;
            for (size_t slice = 0; slice < slices; ++slice) {
                pieces.push_back(protectedBytes.substr(std::min(total, slice * sliceSize + start), length));
                chunk += le64(~crc64(asBytes(pieces.back()), ~u64{0}));
            }
            chunk += le64(0) + cauchyParity(pieces, number, length);
            record += "{RB}" + le64(crc64(asBytes(chunk))) + chunk;
        }
    }
    return record;
}

std::string sectorParityRecord(const std::string& protectedBytes, unsigned paritySectors) {
    std::string padded = protectedBytes;
    padded.resize(divideRoundingUp(padded.size(), 512) * 512);
    std::string checksums;
    for (size_t start = 0; start < padded.size(); start += 512)
        checksums += le16(~crc32(asBytes(padded).subspan(start, 512)));
    std::string parity(size_t{512} * paritySectors, '\0');
    for (size_t i = 0; i < padded.size(); ++i)
        writable(parity)[i % parity.size()] ^= asBytes(padded)[i];
    return checksums + parity;
}

std::vector<std::string> rar5RecoveryVolumes(const std::vector<std::string>& volumes, unsigned count) {
    std::string table;
    for (const std::string& volume : volumes)
        table += le64(volume.size()) + le32(crc32(asBytes(volume)));
    std::vector<std::string> files;
    for (size_t number = 0; number < count; ++number) {
        const std::string parity = cauchyParity(volumes, number, (longestOf(volumes) + 1) / 2 * 2);
        const std::string header = le32(11 + table.size()) + '\1' + le16(volumes.size()) + le16(count) +
                                   le16(volumes.size() + number) + le32(crc32(asBytes(parity))) + table;
        files.push_back(("Rar!\x1ARev" + le32(crc32(asBytes(header)))).append(header).append(parity));
    }
    return files;
}

/// The remainder of dividing by the generator polynomial, as in any Reed-Solomon encoder.
std::vector<std::string> rar3RecoveryVolumes(const std::vector<std::string>& volumes, unsigned count) {
    const GaloisField& field = GaloisField::rar3();
    std::vector<u32> generator{1};
    for (unsigned root = 1; root <= count; ++root) {
        generator.push_back(0);
        for (size_t i = generator.size() - 1; i > 0; --i)
            generator[i] ^= field.multiply(generator[i - 1], field.powerOfTwo(root));
    }
    std::vector<std::string> files = volumes;
    files.resize(volumes.size() + count);
    for (std::string& file : files)
        file.resize(longestOf(volumes));
    for (size_t leading = 0; leading < volumes.size(); ++leading) {
        for (size_t i = 1; i <= count; ++i)
            field.addMultiple(writable(files[leading + i]), generator[i], asBytes(files[leading]));
    }
    files.erase(files.begin(), files.end() - count);
    for (size_t number = 0; number < count; ++number) {
        std::string& file = files[number];
        file.resize(file.size() - 7);
        file +=
            {static_cast<char>(volumes.size() - 1), static_cast<char>(count - 1), static_cast<char>(number)};
        file += le32(crc32(asBytes(file)));
    }
    return files;
}

} // namespace rarebit::testing
