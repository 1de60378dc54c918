#include "core/codec/rar29/rar29_filter_records.h"

#include "core/base/limits.h"
#include "core/checksum/crc.h"
#include "core/codec/bits/bit_reader.h"

namespace rarebit {
namespace {

enum RecordFlag : u8 {
    HasRegisters = 0x10,
    HasLength = 0x20,
    StartIsBiased = 0x40,
    HasSlot = 0x80,
};

class RecordBody {
public:
    RecordBody(const u8* padded, size_t size) : m_cursor{.next = padded}, m_end(padded + size) {}

    u32 bits(unsigned width) {
        const auto value = static_cast<u32>(m_cursor.read(width));
        if (m_cursor.positionFrom(m_end) > 0)
            fail(ErrorKind::BadFilter);
        return value;
    }

    u32 number() {
        switch (bits(2)) {
        case 0: return bits(4);
        case 1: {
            const u32 high = bits(4);
            return high != 0 ? 16 * high + bits(4) : 0xFFFFFF00 + bits(8);
        }
        case 2: return bits(16);
        default: return bits(32);
        }
    }

private:
    BitCursor m_cursor;
    const u8* m_end;
};

FilterKind recogniseProgram(RecordBody& body) {
    struct Program {
        u32 size;
        u32 crc;
        FilterKind kind;
    };
    constexpr auto standardPrograms = std::to_array<Program>({{53, 0xAD576887, FilterKind::X86Call},
                                                              {57, 0x3CD7E57E, FilterKind::X86CallJump},
                                                              {120, 0x3769893F, FilterKind::Itanium},
                                                              {29, 0x0E06077D, FilterKind::Delta},
                                                              {149, 0x1C2C5DC8, FilterKind::Rgb},
                                                              {216, 0xBC85E701, FilterKind::Audio}});
    const u32 size = body.number();
    if (size == 0 || size > 0xFFFF)
        fail(ErrorKind::BadFilter);
    std::vector<u8> code(size);
    for (u8& byte : code)
        byte = static_cast<u8>(body.bits(8));
    for (const Program& program : standardPrograms) {
        if (program.size == size && checksumHolds(program.crc, crc32(code)))
            return program.kind;
    }
    // A program starts with the XOR of its other bytes, which tells a foreign one from noise.
    u8 check = 0;
    for (const u8 byte : code)
        check ^= byte;
    fail(check == 0 ? ErrorKind::UnsupportedFilter : ErrorKind::BadFilter);
}

size_t readBodySize(u32 flags, const std::function<u32()>& nextByte) {
    const u32 code = flags & 7;
    if (code < 6)
        return code + 1;
    const u32 first = nextByte();
    return code == 6 ? first + 7 : first * 256 + nextByte();
}

std::array<u32, 7> readRegisters(RecordBody& body, u32 mask, u32 length) {
    std::array<u32, 7> registers{0, 0, 0, 0, length};
    for (size_t i = 0; i < registers.size(); ++i) {
        if (((mask >> i) & 1) != 0)
            registers[i] = body.number();
    }
    return registers;
}

} // namespace

void Rar29FilterRecords::reset() {
    m_slots.clear();
    m_lastSlot = 0;
}

void Rar29FilterRecords::read(const std::function<u32()>& nextByte, MemberOutput& output) {
    const u32 flags = nextByte();
    const size_t size = readBodySize(flags, nextByte);
    m_body.assign(size + BitCursor::padding, 0);
    for (size_t i = 0; i < size; ++i)
        m_body[i] = static_cast<u8>(nextByte());
    RecordBody body(m_body.data(), size);

    size_t slot = m_lastSlot;
    if ((flags & HasSlot) != 0) {
        const u32 number = body.number();
        if (number == 0) {
            reset();
            output.dropFilters();
        }
        slot = number == 0 ? 0 : number - 1;
    }
    if (slot > m_slots.size() || slot >= limits::pendingFilters)
        fail(ErrorKind::BadFilter);
    const bool isNew = slot == m_slots.size();

    const u64 gap = u64{body.number()} + ((flags & StartIsBiased) != 0 ? 258 : 0);
    u32 length = isNew ? 0 : m_slots[slot].length;
    if ((flags & HasLength) != 0)
        length = body.number();
    const auto registers = readRegisters(body, (flags & HasRegisters) != 0 ? body.bits(7) : 0, length);
    if (isNew)
        m_slots.push_back({.kind = recogniseProgram(body)});
    if (gap > 4 * MiB || registers[4] != length)
        fail(ErrorKind::BadFilter);

    m_slots[slot].length = length;
    m_lastSlot = slot;
    output.addFilter({.kind = m_slots[slot].kind,
                      .start = output.position() + gap,
                      .length = length,
                      .channels = registers[0],
                      .colourPhase = registers[1]});
}

} // namespace rarebit
