#pragma once

#include "core/base/buffered_input.h"
#include "core/format/header.h"

#include <functional>

namespace rarebit {

enum class ReadResult : u8 { Valid, Damaged, Truncated };

/// Parses the headers of one volume.
class HeaderReader {
public:
    using KeySource = std::function<Keys(const CipherParameters&)>;

    explicit HeaderReader(BufferedInput& input) : m_input(input) {}
    virtual ~HeaderReader() = default;

    virtual ReadResult read(u64 offset, Header& header) = 0;
    /// A quick test for the search after damage: false where no header of a usual size can start.
    virtual bool mayStartHeader(u64 offset) = 0;

    /// Headers read from now on are decrypted.
    void decryptWith(const CipherParameters& parameters, KeySource keys);

protected:
    /// Searching is limited to small headers, so that no input makes it checksum megabytes at each offset.
    static constexpr size_t largestSoughtHeader = 4 * KiB;

    BufferedInput& input() { return m_input; }
    bool isEncrypted() const { return m_encryption.cipher != Cipher::None; }
    /// The first `size` bytes of the header at `offset`, decrypted if need be; fewer at the end of the file.
    Bytes headerBytes(u64 offset, size_t size) {
        return isEncrypted() ? decrypted(offset, size) : m_input.view(offset, size);
    }
    /// What a header of `size` bytes takes up in the file.
    u64 storedSize(u64 size) const {
        return isEncrypted() ? prefixSize() + divideRoundingUp(size, sizeof(Block)) * sizeof(Block) : size;
    }
    /// For the search: RAR 5's first 16 bytes, at a cost that allows asking at every offset.
    Bytes firstBlock(u64 offset);
    /// RAR 3 repeats one salt before every header, so the search looks for that of the last sound one.
    void trustSalt() { m_trustedSalt = m_encryption.salt; }
    bool hasTrustedSalt(u64 offset);

private:
    size_t prefixSize() const {
        return m_encryption.cipher == Cipher::Aes256 ? sizeof(Block) : m_encryption.saltSize;
    }
    bool hasSalt(u64 offset, const Block& salt);
    Bytes decrypted(u64 offset, size_t size);
    void decryptChained(u64 offset, size_t size, std::vector<u8>& plain);

    BufferedInput& m_input;
    CipherParameters m_encryption;
    KeySource m_keySource;
    std::optional<Keys> m_keys;
    std::optional<Block> m_trustedSalt;
    std::unique_ptr<Decryptor> m_decryptor; ///< RAR 5 only.
    std::vector<u8> m_plain;
    /// A stretch of the file, decrypted from each of the 16 alignments.
    std::array<std::vector<u8>, sizeof(Block)> m_stretches;
    std::optional<u64> m_stretchNumber;
};

std::unique_ptr<HeaderReader> makeRar14Reader(BufferedInput& input, u64 mainHeaderOffset);
std::unique_ptr<HeaderReader> makeRar4Reader(BufferedInput& input);
std::unique_ptr<HeaderReader> makeRar5Reader(BufferedInput& input);

} // namespace rarebit
