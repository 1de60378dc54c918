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
    /// Whether the header at `offset` can be decrypted without deriving new keys.
    bool hasKeysFor(u64 offset);

private:
    size_t prefixSize() const {
        return m_encryption.cipher == Cipher::Aes256 ? sizeof(Block) : m_encryption.saltSize;
    }
    Bytes decrypted(u64 offset, size_t size);

    BufferedInput& m_input;
    CipherParameters m_encryption;
    KeySource m_keySource;
    std::optional<Keys> m_keys;
    std::vector<u8> m_plain;
};

std::unique_ptr<HeaderReader> makeRar14Reader(BufferedInput& input, u64 mainHeaderOffset);
std::unique_ptr<HeaderReader> makeRar4Reader(BufferedInput& input);
std::unique_ptr<HeaderReader> makeRar5Reader(BufferedInput& input);

} // namespace rarebit
