#include "core/codec/output/filters.h"

#include "core/base/byte_mask.h"
#include "core/codec/output/audio_predictor.h"

#include <algorithm>

namespace rarebit {
namespace {

constexpr size_t scanWidth = 64;

/// A bit for each of the first scanWidth bytes that, under `mask`, is 0xE8.
u64 branchesIn(Bytes data, u8 mask) {
    if (data.size() >= scanWidth)
        return placesOf<scanWidth>(0xE8, data.data(), mask);
    u64 hits = 0;
    for (size_t i = 0; i < data.size(); ++i)
        hits |= u64{(data[i] & mask) == 0xE8} << i;
    return hits;
}

void undoX86(const Filter& filter, MutableBytes data) {
    constexpr u32 addressRange = 1U << 24;
    const u8 opcodeMask = filter.kind == FilterKind::X86CallJump ? 0xFE : 0xFF;
    const u32 positionMask = filter.rar5 ? addressRange - 1 : ~0U;
    const Bytes opcodes = data.first(data.size() - std::min<size_t>(data.size(), 4));
    size_t operandEnd = 0;
    for (size_t start = 0; start < opcodes.size(); start += scanWidth) {
        for (u64 hits = branchesIn(opcodes.subspan(start), opcodeMask); hits != 0; hits &= hits - 1) {
            const size_t operand = start + static_cast<size_t>(std::countr_zero(hits)) + 1;
            if (operand <= operandEnd)
                continue;
            operandEnd = operand + 4;
            const u32 address = load<u32>(&data[operand]);
            const u32 position = static_cast<u32>(filter.start + operand) & positionMask;
            const u32 wrapped = (address & ~(address + position)) >> 31;
            store(&data[operand], address - position * u32{address < addressRange} + addressRange * wrapped);
        }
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
