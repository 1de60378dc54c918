#include "core/format/header_reader.h"

#include <algorithm>

namespace rarebit {

void HeaderReader::decryptWith(const CipherParameters& parameters, KeySource keys) {
    m_encryption = parameters;
    m_keySource = std::move(keys);
    m_keys.reset();
    m_trustedSalt.reset();
    m_decryptor.reset();
    m_stretchNumber.reset();
}

bool HeaderReader::hasSalt(u64 offset, const Block& salt) {
    return std::ranges::equal(m_input.view(offset, prefixSize()), Bytes(salt).first(prefixSize()));
}

bool HeaderReader::hasTrustedSalt(u64 offset) {
    return !isEncrypted() || (m_trustedSalt && hasSalt(offset, *m_trustedSalt));
}

/// RAR 5 puts an IV before each header. In CBC that is just one more block of ciphertext, so a single
/// decryptor serves for all: the first block of `plain` is noise, and the rest is right.
void HeaderReader::decryptChained(u64 offset, size_t size, std::vector<u8>& plain) {
    if (!m_decryptor)
        m_decryptor = makeDecryptor(m_encryption, m_keySource(m_encryption));
    const Bytes stored = m_input.view(offset, size);
    plain.assign(stored.begin(), stored.end() - static_cast<std::ptrdiff_t>(stored.size() % sizeof(Block)));
    m_decryptor->decrypt(plain);
}

Bytes HeaderReader::firstBlock(u64 offset) {
    constexpr u64 stretchSize = 4 * KiB;
    if (!isEncrypted())
        return m_input.view(offset, sizeof(Block));
    if (m_stretchNumber != offset / stretchSize) {
        for (size_t alignment = 0; alignment < m_stretches.size(); ++alignment)
            decryptChained(offset / stretchSize * stretchSize + alignment, stretchSize + sizeof(Block),
                           m_stretches[alignment]);
        m_stretchNumber = offset / stretchSize;
    }
    const Bytes plain = m_stretches[offset % sizeof(Block)];
    const size_t start = (offset % stretchSize / sizeof(Block) + 1) * sizeof(Block);
    return start < plain.size() ? plain.subspan(start, sizeof(Block)) : Bytes();
}

Bytes HeaderReader::decrypted(u64 offset, size_t size) {
    if (m_encryption.cipher == Cipher::Aes256) {
        decryptChained(offset, storedSize(size), m_plain);
        const Bytes plain = Bytes(m_plain).subspan(std::min(prefixSize(), m_plain.size()));
        return plain.first(std::min(size, plain.size()));
    }
    // RAR 3 puts a salt there.
    if (!hasSalt(offset, m_encryption.salt))
        m_keys.reset();
    const Bytes stored = m_input.view(offset, storedSize(size));
    if (stored.size() < prefixSize() + sizeof(Block))
        return {};
    std::ranges::copy(stored.first(prefixSize()), m_encryption.salt.begin());
    if (!m_keys)
        m_keys = m_keySource(m_encryption);
    const Bytes blocks =
        stored.subspan(prefixSize(), (stored.size() - prefixSize()) / sizeof(Block) * sizeof(Block));
    m_plain.assign(blocks.begin(), blocks.end());
    makeDecryptor(m_encryption, *m_keys)->decrypt(m_plain);
    return Bytes(m_plain).first(std::min(size, m_plain.size()));
}

} // namespace rarebit
