#include "core/codec/output/filters.h"

#include "core/codec/output/audio_predictor.h"

#include <algorithm>

namespace rarebit {
namespace {

using FilterBytes = u8 __attribute__((vector_size(16)));

/// The first position from `i` on whose byte, under `mask`, is 0xE8; `end` or more if there is none.
size_t findBranch(Bytes data, size_t i, size_t end, u8 mask) {
    for (; i + sizeof(FilterBytes) <= end; i += sizeof(FilterBytes)) {
        const auto hits = std::bit_cast<std::array<u64, 2>>((load<FilterBytes>(&data[i]) & mask) == 0xE8);
        if (hits[0] != 0)
            return i + static_cast<size_t>(std::countr_zero(hits[0])) / 8;
        if (hits[1] != 0)
            return i + 8 + static_cast<size_t>(std::countr_zero(hits[1])) / 8;
    }
    while (i < end && (data[i] & mask) != 0xE8)
        ++i;
    return i;
}

void undoX86(const Filter& filter, MutableBytes data) {
    constexpr u32 addressRange = 1U << 24;
    const u8 opcodeMask = filter.kind == FilterKind::X86CallJump ? 0xFE : 0xFF;
    const u32 positionMask = filter.rar5 ? addressRange - 1 : ~0U;
    const size_t end = data.size() - std::min<size_t>(data.size(), 4);
    for (size_t i = findBranch(data, 0, end, opcodeMask); i < end;
         i = findBranch(data, i + 5, end, opcodeMask)) {
        const u32 address = load<u32>(&data[i + 1]);
        const u32 position = static_cast<u32>(filter.start + i + 1) & positionMask;
        if (address < addressRange)
            store(&data[i + 1], address - position);
        else if ((address & ~(address + position)) >> 31 != 0)
            store(&data[i + 1], address + addressRange);
    }
}

void undoArm(const Filter& filter, MutableBytes data) {
    for (size_t i = 0; i + 4 <= data.size(); i += 4) {
        if (data[i + 3] == 0xEB) {
            const u32 target = load<u32>(&data[i]) - static_cast<u32>((filter.start + i) / 4);
            store(&data[i], (target & 0xFFFFFF) | 0xEB000000);
        }
    }
}

void undoItanium(const Filter& filter, MutableBytes data) {
    // For bundle templates 0x10 and up: the first of the three slots that can hold a branch.
    constexpr std::array<u8, 16> firstBranchSlot{2, 2, 1, 1, 3, 3, 0, 0, 2, 2, 3, 3, 2, 2, 3, 3};
    constexpr u32 targetMask = 0xFFFFF;
    for (size_t bundle = 0; 16 * bundle + 21 < data.size(); ++bundle) {
        u8* const bytes = &data[16 * bundle];
        if ((bytes[0] & 0x10) == 0)
            continue;
        for (unsigned slot = firstBranchSlot[bytes[0] & 15]; slot < 3; ++slot) {
            const unsigned bit = 41 * slot + 18;
            const unsigned shift = bit % 8;
            const u64 field = load<u64>(bytes + bit / 8);
            if (((field >> (shift + 24)) & 15) != 5)
                continue;
            const u64 target =
                ((field >> shift) - (static_cast<u32>(filter.start) >> 4) - bundle) & targetMask;
            store(bytes + bit / 8, (field & ~(u64{targetMask} << shift)) | target << shift);
        }
    }
}

void undoDelta(size_t channels, const u8* in, MutableBytes out) {
    for (size_t channel = 0; channel < channels; ++channel) {
        u8 value = 0;
#pragma GCC unroll 4
        for (size_t i = channel; i < out.size(); i += channels) {
            value = static_cast<u8>(value - *in++);
            out[i] = value;
        }
    }
}

int paethGuess(int left, int up, int corner) {
    const int leftCost = std::abs(up - corner);
    const int upCost = std::abs(left - corner);
    const int cornerCost = std::abs(left + up - 2 * corner);
    if (leftCost <= upCost && leftCost <= cornerCost)
        return left;
    return upCost <= cornerCost ? up : corner;
}

void undoRgb(const Filter& filter, const u8* in, MutableBytes out) {
    const size_t back = filter.channels;
    std::ranges::fill(out, u8{0});
    for (size_t channel = 0; channel < 3; ++channel) {
        u8 left = 0;
        for (size_t i = channel; i < out.size(); i += 3) {
            const int guess = i < back ? left : paethGuess(left, out[i - back + 3], out[i - back]);
            out[i] = left = static_cast<u8>(guess - *in++);
        }
    }
    for (size_t i = filter.colourPhase; i + 2 < out.size(); i += 3) {
        out[i] = static_cast<u8>(out[i] + out[i + 1]);
        out[i + 2] = static_cast<u8>(out[i + 2] + out[i + 1]);
    }
}

void undoAudio(size_t channels, const u8* in, MutableBytes out) {
    for (size_t channel = 0; channel < channels; ++channel) {
        AudioPredictor<3> predictor;
        for (size_t i = channel, count = 0; i < out.size(); i += channels, ++count) {
            predictor.shiftTerms(3);
            out[i] = predictor.decode(*in++);
            if (count % 32 == 0)
                predictor.adapt();
        }
    }
}

bool suitsInterleavingFilter(const Filter& filter, size_t size) {
    if (!filter.rar5 && size > 128 * KiB)
        return false;
    if (filter.kind == FilterKind::Rgb)
        return size >= 3 && filter.channels >= 3 && filter.channels <= size + 3 && filter.colourPhase <= 2;
    return filter.channels >= 1 && filter.channels <= (filter.kind == FilterKind::Delta ? 1024U : 128U);
}

} // namespace

void applyFilter(const Filter& filter, std::vector<u8>& data, std::vector<u8>& scratch) {
    if (filter.kind == FilterKind::X86Call || filter.kind == FilterKind::X86CallJump) {
        undoX86(filter, data);
    } else if (filter.kind == FilterKind::Arm) {
        undoArm(filter, data);
    } else if (filter.kind == FilterKind::Itanium) {
        undoItanium(filter, data);
    } else if (suitsInterleavingFilter(filter, data.size())) {
        scratch.resize(data.size());
        if (filter.kind == FilterKind::Delta)
            undoDelta(filter.channels, data.data(), scratch);
        else if (filter.kind == FilterKind::Rgb)
            undoRgb(filter, data.data(), scratch);
        else
            undoAudio(filter.channels, data.data(), scratch);
        data.swap(scratch);
    }
}

} // namespace rarebit
