#include "core/archive/index/small_data.h"

#include "core/archive/reading/packed_reader.h"
#include "core/archive/reading/password_search.h"
#include "core/archive/reading/verification.h"
#include "core/checksum/crc.h"
#include "core/codec/unpacker.h"
#include "core/crypto/legacy_ciphers.h"

namespace rarebit {
namespace {

class SingleMember final : public RunInput {
public:
    SingleMember(Source& source, Codec codec, u64 size) : m_source(source), m_member{codec, size, true} {}
    size_t memberCount() const override { return 1; }
    Member member(size_t /*index*/) const override { return m_member; }
    Source& open(size_t /*index*/) override { return m_source; }

private:
    Source& m_source;
    Member m_member;
};

std::optional<std::string> unpackToString(Source& source, Codec codec, u64 size, const JobControl& control) {
    StringSink sink(size);
    try {
        if (codec == Codec::Stored) {
            u64 done = 0;
            for (Bytes piece; done < size && !(piece = source.next()).empty(); done += piece.size())
                sink.write(piece);
        } else if (size > 0) {
            HelperPool nobody;
            SingleMember input(source, codec, size);
            Unpacker unpacker(control, nobody);
            unpacker.start(input, size);
            unpacker.unpackNext(sink);
        }
    } catch (const Fault& failure) {
        if (!traitsOf(failure.error()).concernsTheData)
            throw;
        return std::nullopt;
    }
    std::string text = sink.take();
    return text.size() == size ? std::optional(std::move(text)) : std::nullopt;
}

} // namespace

std::optional<std::string> readSmallEntry(const Entry& entry, const Storage& storage,
                                          const std::vector<Volume>& volumes, Keyring& keyring, Job& job) {
    if (gapIn(entry, volumes) || !entry.sizeKnown || entry.cipher == Cipher::Unknown)
        return std::nullopt;
    PackedReader packed(storage, volumes, job.control);
    const auto readWith = [&](const Keys* keys) -> std::optional<std::string> {
        packed.open(entry, keys);
        std::optional<std::string> text = unpackToString(packed, entry.codec, entry.size, job.control);
        Hasher hasher;
        hasher.start(entry.checksumKind);
        hasher.update(asBytes(text.value_or("")));
        return checksumError(entry, hasher.finish(), keys) ? std::nullopt : text;
    };
    if (!entry.isEncrypted())
        return readWith(nullptr);
    PasswordSearch search(keyring, job, entry.cipher, {}, PasswordScope::Known);
    while (const Keyring::Candidate* candidate = search.next()) {
        const Keys keys = keyring.keysFor(*candidate, entry.details().encryption, job.control);
        if (std::optional<std::string> text = readWith(&keys))
            return text;
    }
    return std::nullopt;
}

std::optional<std::string> unpackEmbeddedComment(const EmbeddedComment& comment, const JobControl& control) {
    std::vector<u8> packed = comment.packed;
    if (comment.scrambled)
        makeRar13CommentDecryptor()->decrypt(packed);
    MemorySource source(packed);
    std::optional<std::string> text = unpackToString(source, comment.codec, comment.size, control);
    if (text && comment.crc && !checksumHolds(*comment.crc, crc32(asBytes(*text)) & 0xFFFF))
        return std::nullopt;
    return text;
}

} // namespace rarebit
