#include "tests/support/stream_writer.h"

#include "core/checksum/crc.h"

#include <algorithm>
#include <random>
#include <stdexcept>

namespace rarebit::testing {
namespace {

class Code {
public:
    Code() = default;
    Code(size_t symbols, size_t flatLiterals, std::mt19937& random) : m_lengths(symbols), m_words(symbols) {
        const auto even = flatLiterals > 0 ? 13 : static_cast<unsigned>(std::bit_width(symbols));
        for (u8& length : m_lengths)
            length = static_cast<u8>(random() % 4 == 0 ? even + random() % (16 - even) : even + 1);
        for (size_t i = 0; i < flatLiterals; ++i) // Scattered over the bytes.
            m_lengths[i * 77 % 256] = 8;
        u32 room = 1U << 15;
        for (const u8 length : m_lengths)
            room -= 1U << (15 - length);
        for (size_t tries = 0; tries < 4 * symbols; ++tries) {
            u8& length = m_lengths[random() % symbols];
            const bool staysFlat = flatLiterals > 0 && length == 8;
            if (const u32 cost = 1U << (15 - length); length > 1 && cost <= room && !staysFlat) {
                room -= cost;
                --length;
            }
        }
        u32 word = 0;
        for (unsigned length = 1; length <= 15; ++length, word *= 2) {
            for (size_t symbol = 0; symbol < symbols; ++symbol)
                m_words[symbol] = m_lengths[symbol] == length ? word++ : m_words[symbol];
        }
    }

    void put(BitWriter& bits, size_t symbol) const { bits.put(m_words.at(symbol), m_lengths[symbol]); }
    const std::vector<u8>& lengths() const { return m_lengths; }

private:
    std::vector<u8> m_lengths;
    std::vector<u32> m_words;
};

struct Slot {
    u64 number = 0;
    u64 extra = 0;
    unsigned extraBits = 0;
};

/// Slots of which each doubling of the value has 2^`mantissaBits`.
Slot slotOf(u64 value, unsigned mantissaBits) {
    if (value < 2U << mantissaBits)
        return {value, 0, 0};
    const auto extraBits = static_cast<unsigned>(std::bit_width(value)) - 1 - mantissaBits;
    return {(u64{extraBits} << mantissaBits) + (value >> extraBits), value % (u64{1} << extraBits),
            extraBits};
}

Slot classicDistanceSlot(u64 value) {
    if (value < 0x20000)
        return slotOf(value, 1);
    return value < 0x100000 ? Slot{32 + (value >> 16), value & 0xFFFF, 16}
                            : Slot{44 + (value >> 18), value & 0x3FFFF, 18};
}

class HuffmanWriter : public StreamWriter {
protected:
    /// Every helper word is five bits long, and stands for one length.
    void describeCodes(size_t helperSymbols, std::initializer_list<std::pair<Code*, size_t>> codes) {
        for (size_t i = 0; i < helperSymbols; ++i)
            m_bits.put(5, 4);
        for (const auto& [code, symbols] : codes) {
            *code = Code(symbols, code == &m_main ? m_flatLiterals : 0, m_random);
            for (const u8 length : code->lengths())
                m_bits.put(length, 5);
        }
        m_hasCodes = true;
    }

    void putSlot(const Code& code, u64 firstSymbol, Slot slot) {
        code.put(m_bits, firstSymbol + slot.number);
        m_bits.put(slot.extra, slot.extraBits);
    }

    void putDistance(Slot slot) {
        const bool split = slot.extraBits >= 4;
        putSlot(m_distance, 0, split ? Slot{slot.number, slot.extra >> 4, slot.extraBits - 4} : slot);
        if (split)
            m_low.put(m_bits, slot.extra & 15);
    }

    void putLiteralsOrRepeats(const Step& step, size_t repeatSymbol) {
        for (const u8 byte : asBytes(step.text))
            m_main.put(m_bits, byte);
        for (u64 i = 0; i < step.length; ++i)
            m_main.put(m_bits, repeatSymbol);
    }

    BitWriter m_bits;
    Code m_main;
    Code m_distance;
    Code m_low;
    Code m_length;
    bool m_hasCodes = false;
    size_t m_flatLiterals = 0;

private:
    std::mt19937 m_random{7};
};

class Rar5Writer final : public HuffmanWriter {
public:
    explicit Rar5Writer(size_t distanceSlots) : m_distanceSlots(distanceSlots) {}

    std::string write(const Script& script) override {
        m_stream.clear();
        startBlock(!m_hasCodes);
        for (const Step& step : script) {
            if (step.kind == Step::Kind::NewCodes || step.kind == Step::Kind::NewBlock) {
                endBlock(false);
                m_flatLiterals = step.flatLiterals;
                startBlock(step.kind == Step::Kind::NewCodes);
            } else {
                put(step);
            }
        }
        endBlock(true);
        return m_stream;
    }

private:
    void startBlock(bool withCodes) {
        m_bits = {};
        m_blockHasCodes = withCodes;
        if (withCodes)
            describeCodes(20,
                          {{&m_main, 306}, {&m_distance, m_distanceSlots}, {&m_low, 16}, {&m_length, 44}});
    }

    void endBlock(bool last) {
        const size_t size = m_bits.bytes().size();
        const size_t sizeBytes = 1 + size_t{size > 0xFF} + size_t{size > 0xFFFF};
        const size_t flags = (m_bits.bitCount() + 7) % 8 | (sizeBytes - 1) << 3 | (last ? 0x40 : 0) |
                             (m_blockHasCodes ? 0x80 : 0);
        m_stream +=
            {static_cast<char>(flags), static_cast<char>(0x5A ^ flags ^ size ^ size >> 8 ^ size >> 16)};
        m_stream.append(reinterpret_cast<const char*>(&size), sizeBytes).append(m_bits.bytes());
    }

    void put(const Step& step) {
        if (step.kind == Step::Kind::Match) {
            putSlot(m_main, 262,
                    slotOf(step.length - 2 - u64{step.distance > 0x100} - u64{step.distance > 0x2000} -
                               u64{step.distance > 0x40000},
                           2));
            putDistance(slotOf(step.distance - 1, 1));
        } else if (step.kind == Step::Kind::Reuse) {
            m_main.put(m_bits, 258 + step.distance);
            putSlot(m_length, 0, slotOf(step.length - 2, 2));
        } else if (step.kind == Step::Kind::Filter) {
            m_main.put(m_bits, 256);
            for (const u64 number : {step.filter.start, u64{step.filter.length}}) {
                m_bits.put(3, 2);
                m_bits.put(__builtin_bswap32(static_cast<u32>(number)), 32);
            }
            m_bits.put(static_cast<u64>(step.filter.kind), 3);
            if (step.filter.kind == FilterKind::Delta)
                m_bits.put(step.filter.channels - 1, 5);
        } else {
            putLiteralsOrRepeats(step, 257);
        }
    }

    size_t m_distanceSlots;
    std::string m_stream;
    bool m_blockHasCodes = false;
};

/// Readers know RAR 3's filter programs by size and CRC32 alone, so any bytes with those will do.
std::string standInProgram(FilterKind kind) {
    constexpr auto programs = std::to_array<std::pair<size_t, u32>>({{29, 0x0E06077D},
                                                                     {53, 0xAD576887},
                                                                     {57, 0x3CD7E57E},
                                                                     {40, 1},
                                                                     {120, 0x3769893F},
                                                                     {149, 0x1C2C5DC8},
                                                                     {216, 0xBC85E701}});
    const auto [size, crc] = programs.at(static_cast<size_t>(kind));
    for (u32 seed = 0;; ++seed) {
        std::string program = randomBytes(seed, size - 4);
        u32 state = ~crc;
        for (int bit = 0; bit < 32; ++bit)
            state = (state >> 31) != 0 ? (state ^ 0xEDB88320) << 1 | 1 : state << 1;
        state ^= ~crc32(asBytes(program));
        program.append(reinterpret_cast<const char*>(&state), 4);
        char check = 0;
        for (const char byte : program)
            check = static_cast<char>(check ^ byte);
        if (check == 0)
            return program;
    }
}

class Rar29Writer final : public HuffmanWriter {
public:
    std::string write(const Script& script) override {
        m_bits = {};
        if (!m_hasCodes)
            startBlock();
        for (const Step& step : script)
            put(step);
        m_main.put(m_bits, 256);
        m_bits.put(0, 2);
        return m_bits.bytes();
    }

private:
    void startBlock() {
        m_bits.align();
        m_bits.put(0, 2);
        describeCodes(20, {{&m_main, 299}, {&m_distance, 60}, {&m_low, 17}, {&m_length, 28}});
    }

    void put(const Step& step) {
        if (step.kind == Step::Kind::Match) {
            putSlot(
                m_main, 271,
                slotOf(step.length - 3 - u64{step.distance >= 0x2000} - u64{step.distance >= 0x40000}, 2));
            putDistance(classicDistanceSlot(step.distance - 1));
        } else if (step.kind == Step::Kind::Reuse) {
            m_main.put(m_bits, 259 + step.distance);
            putSlot(m_length, 0, slotOf(step.length - 2, 2));
        } else if (step.kind == Step::Kind::Filter) {
            putFilter(step.filter);
        } else if (step.kind == Step::Kind::NewCodes) {
            m_main.put(m_bits, 256);
            m_bits.put(1, 1);
            m_flatLiterals = step.flatLiterals;
            startBlock();
        } else {
            putLiteralsOrRepeats(step, 258);
        }
    }

    void putFilter(const Filter& filter) {
        BitWriter body;
        const auto putNumber = [&](u64 number) { body.put(u64{3} << 32 | number, 34); };
        const size_t slot = static_cast<size_t>(std::ranges::find(m_slots, filter.kind) - m_slots.begin());
        for (const u64 number : {u64{slot + 1}, filter.start, u64{filter.length}})
            putNumber(number);
        body.put(1, 7);
        putNumber(filter.channels);
        if (slot == m_slots.size()) {
            m_slots.push_back(filter.kind);
            const std::string program = standInProgram(filter.kind);
            putNumber(program.size());
            for (const u8 byte : asBytes(program))
                body.put(byte, 8);
        }
        m_main.put(m_bits, 257);
        m_bits.put(0xB7 << 16 | body.bytes().size(), 24);
        for (const u8 byte : asBytes(body.bytes()))
            m_bits.put(byte, 8);
    }

    std::vector<FilterKind> m_slots;
};

class Rar20Writer final : public HuffmanWriter {
public:
    std::string write(const Script& script) override {
        m_bits = {};
        if (!m_hasCodes)
            startBlock();
        for (const Step& step : script) {
            if (step.kind == Step::Kind::Match) {
                putSlot(m_main, 270,
                        slotOf(step.length - 3 - u64{step.distance >= 0x2000} - u64{step.distance >= 0x40000},
                               2));
                putSlot(m_distance, 0, classicDistanceSlot(step.distance - 1));
            } else if (step.kind == Step::Kind::NewCodes) {
                m_main.put(m_bits, 269);
                startBlock();
            } else if (step.kind == Step::Kind::Literals || step.kind == Step::Kind::Repeat) {
                putLiteralsOrRepeats(step, 256);
            } else {
                throw std::invalid_argument("not a step of RAR 2.0");
            }
        }
        return m_bits.bytes();
    }

private:
    void startBlock() {
        m_bits.put(0, 2);
        describeCodes(19, {{&m_main, 298}, {&m_distance, 48}, {&m_length, 28}});
    }
};

} // namespace

std::unique_ptr<StreamWriter> makeStreamWriter(Codec codec) {
    if (codec == Codec::Rar20)
        return std::make_unique<Rar20Writer>();
    if (codec == Codec::Rar29)
        return std::make_unique<Rar29Writer>();
    return std::make_unique<Rar5Writer>(codec == Codec::Rar70 ? 80 : 64);
}

} // namespace rarebit::testing
