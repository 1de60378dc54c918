#include "core/codec/unpacker.h"
#include "core/format/field_reader.h"
#include "tests/fuzz/fuzz_targets.h"

namespace rarebit::fuzz {
namespace {

/// A solid run. Each member is a u16 size in units of 16 bytes (0: unknown), a u16 length, and its stream.
class FuzzedRun final : public RunInput {
public:
    FuzzedRun(Codec codec, Bytes input, std::string_view firstBytes) {
        for (FieldReader fields(input); !fields.rest().empty() && m_members.size() < 6;) {
            const u64 size = u64{fields.fixed<u16>()} * 16;
            const size_t length = fields.fixed<u16>();
            const bool wide = codec == Codec::Rar50 && size % 32 != 0;
            m_members.push_back(
                {wide ? Codec::Rar70 : codec, size == 0 ? std::nullopt : std::optional(size), true});
            m_streams.emplace_back(std::exchange(firstBytes, {}))
                .append(asText(fields.bytes(std::min(length, fields.rest().size()))));
        }
    }

    size_t memberCount() const override { return m_members.size(); }
    Member member(size_t index) const override { return m_members[index]; }
    Source& open(size_t index) override { return m_source.emplace(asBytes(m_streams[index])); }

private:
    std::vector<Member> m_members;
    std::vector<std::string> m_streams;
    std::optional<MemorySource> m_source;
};

class BoundedSink final : public Sink {
public:
    void write(Bytes data) override {
        size += data.size();
        if (size > 1 * MiB)
            fail(ErrorKind::WriteFailed);
    }

    u64 size = 0;
};

void unpackRun(Codec codec, Bytes input, std::string_view firstBytes = {}) {
    const JobControl control;
    HelperPool nobody;
    FuzzedRun run(codec, input, firstBytes);
    Unpacker unpacker(control, nobody);
    unpacker.start(run, 256 * KiB);
    for (size_t index = 0; index < run.memberCount(); ++index) {
        BoundedSink sink;
        const std::optional<u64> size = run.member(index).size;
        try {
            unpacker.unpackNext(sink);
            require(sink.size == size.value_or(sink.size), "a member that succeeds has its size");
        } catch (const Failure&) {
            require(sink.size <= size.value_or(sink.size), "output stays within the size");
        }
    }
}

} // namespace

void rar15Stream(Bytes input) {
    unpackRun(Codec::Rar15, input);
}

void rar20Stream(Bytes input) {
    unpackRun(Codec::Rar20, input);
}

void rar29Stream(Bytes input) {
    unpackRun(Codec::Rar29, input);
}

/// Always begins with a new model in the least memory, so that it can run out.
void ppmdStream(Bytes input) {
    if (!input.empty())
        unpackRun(Codec::Rar29, input.subspan(1), std::string{static_cast<char>(0xE0 | input[0]), '\0'});
}

void rar5Stream(Bytes input) {
    unpackRun(Codec::Rar50, input);
}

void filters(Bytes input) {
    FieldReader fields(input);
    const auto kind = fields.fixed<u8>();
    Filter filter{.kind = static_cast<FilterKind>(kind % 7),
                  .rar5 = kind >= 128,
                  .start = fields.fixed<u64>(),
                  .channels = fields.fixed<u32>(),
                  .colourPhase = fields.fixed<u32>()};
    std::vector<u8> data(fields.rest().begin(), fields.rest().end());
    std::vector<u8> scratch;
    filter.length = static_cast<u32>(data.size());
    applyFilter(filter, data, scratch);
    require(data.size() == filter.length, "a filter keeps the length");
}

} // namespace rarebit::fuzz
