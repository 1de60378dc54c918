#include "core/format/header_reader.h"

#include <algorithm>

namespace rarebit {

void HeaderReader::decryptWith(const CipherParameters& parameters, KeySource keys) {
    m_encryption = parameters;
    m_keySource = std::move(keys);
    m_keys.reset();
}

bool HeaderReader::hasKeysFor(u64 offset) {
    if (m_encryption.cipher != Cipher::Aes128)
        return true;
    return m_keys && std::ranges::equal(m_input.view(offset, prefixSize()),
                                        Bytes(m_encryption.salt).first(prefixSize()));
}

Bytes HeaderReader::decrypted(u64 offset, size_t size) {
    if (!hasKeysFor(offset))
        m_keys.reset();
    const Bytes stored = m_input.view(offset, storedSize(size));
    if (stored.size() < prefixSize() + sizeof(Block))
        return {};
    // RAR 5 puts an IV before each header, RAR 3 a salt.
    std::ranges::copy(stored.first(prefixSize()),
                      (m_encryption.cipher == Cipher::Aes256 ? m_encryption.iv : m_encryption.salt).begin());
    if (!m_keys)
        m_keys = m_keySource(m_encryption);
    const Bytes blocks =
        stored.subspan(prefixSize(), (stored.size() - prefixSize()) / sizeof(Block) * sizeof(Block));
    m_plain.assign(blocks.begin(), blocks.end());
    makeDecryptor(m_encryption, *m_keys)->decrypt(m_plain);
    return Bytes(m_plain).first(std::min(size, m_plain.size()));
}

} // namespace rarebit
