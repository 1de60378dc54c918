#pragma once

#include "core/codec/output/member_output.h"

#include <functional>

namespace rarebit {

/// Reads the filter records of a RAR 2.9 stream. Each names a byte-code program; the six that RAR
/// writes are recognised by their checksum, and no program is ever run.
class Rar29FilterRecords {
public:
    void reset();
    /// Reads one record, byte by byte, and queues its filter. All tokens before it must have been executed.
    void read(const std::function<u32()>& nextByte, MemberOutput& output);

private:
    struct Slot {
        FilterKind kind = FilterKind::Delta;
        u32 length = 0;
    };

    std::vector<Slot> m_slots;
    size_t m_lastSlot = 0;
    std::vector<u8> m_body;
};

} // namespace rarebit
