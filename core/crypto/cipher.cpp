#include "core/crypto/cipher.h"

#include "core/base/error.h"
#include "core/base/lazy_library.h"
#include "core/crypto/legacy_ciphers.h"

#include <openssl/evp.h>

namespace rarebit {
namespace {

class AesCbc final : public Decryptor {
public:
    AesCbc(const EVP_CIPHER* algorithm, const u8* key, const u8* iv)
        : m_context(OPENSSL(EVP_CIPHER_CTX_new)(), OPENSSL(EVP_CIPHER_CTX_free)) {
        if (!m_context || OPENSSL(EVP_DecryptInit_ex)(m_context.get(), algorithm, nullptr, key, iv) != 1)
            fail(ErrorKind::UnsupportedCipher);
        OPENSSL(EVP_CIPHER_CTX_set_padding)(m_context.get(), 0);
    }

    void decrypt(MutableBytes data) override {
        int written = 0;
        if (OPENSSL(EVP_DecryptUpdate)(m_context.get(), data.data(), &written, data.data(),
                                       static_cast<int>(data.size())) != 1)
            fail(ErrorKind::UnsupportedCipher);
    }

    size_t blockSize() const override { return sizeof(Block); }

private:
    std::unique_ptr<EVP_CIPHER_CTX, void (*)(EVP_CIPHER_CTX*)> m_context;
};

} // namespace

std::unique_ptr<Decryptor> makeDecryptor(const CipherParameters& parameters, const Keys& keys) {
    switch (parameters.cipher) {
    case Cipher::Rar13: return makeRar13Decryptor(keys.password);
    case Cipher::Rar15: return makeRar15Decryptor(keys.password);
    case Cipher::Rar20: return makeRar20Decryptor(keys.password);
    case Cipher::Aes128: {
        // Fetched once: the look-up costs more than a small file's decryption.
        static const EVP_CIPHER* const algorithm = OPENSSL(EVP_CIPHER_fetch)(nullptr, "AES-128-CBC", nullptr);
        return std::make_unique<AesCbc>(algorithm, keys.cipherKey.data(), keys.iv.data());
    }
    case Cipher::Aes256: {
        static const EVP_CIPHER* const algorithm = OPENSSL(EVP_CIPHER_fetch)(nullptr, "AES-256-CBC", nullptr);
        return std::make_unique<AesCbc>(algorithm, keys.cipherKey.data(), parameters.iv.data());
    }
    default: fail(ErrorKind::UnsupportedCipher);
    }
}

} // namespace rarebit
