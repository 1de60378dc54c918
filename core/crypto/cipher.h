#pragma once

#include "core/crypto/secret.h"

#include <optional>

namespace rarebit {

enum class Cipher : u8 { None, Rar13, Rar15, Rar20, Aes128, Aes256, Unknown };

using Block = std::array<u8, 16>;

/// What a header says about its encryption.
struct CipherParameters {
    Cipher cipher = Cipher::None;
    u8 saltSize = 0;
    u8 roundsLog2 = 0;
    Block salt{};
    Block iv{};
    /// RAR 5 can tell a wrong password by this, without decoding anything.
    std::optional<std::array<u8, 8>> verifier{};
};

/// All that is derived from a password for one salt.
struct Keys {
    KeyBytes<32> cipherKey;
    KeyBytes<16> iv;          ///< AES-128 only; RAR 5 stores its own.
    KeyBytes<32> checksumKey; ///< AES-256 only.
    KeyBytes<8> verifier;     ///< AES-256 only.
    Secret password;          ///< The ciphers before AES start from the password itself.
};

class Decryptor {
public:
    virtual ~Decryptor() = default;
    /// Decrypts in place, continuing the stream. The size must be a multiple of blockSize().
    virtual void decrypt(MutableBytes data) = 0;
    virtual size_t blockSize() const = 0;
};

std::unique_ptr<Decryptor> makeDecryptor(const CipherParameters& parameters, const Keys& keys);

} // namespace rarebit
