#include "core/crypto/key_derivation.h"

#include "core/base/lazy_library.h"
#include "core/base/limits.h"

#include <algorithm>

// The plain SHA functions allow copying a state without allocating, which EVP does not; with
// hundreds of thousands of tiny messages that is most of the time.
#include <openssl/sha.h>

namespace rarebit {
namespace {

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
constexpr unsigned roundsShortcut = 12;
#else
constexpr unsigned roundsShortcut = 0;
#endif

/// A value that is wiped when it goes out of scope, also when a cancel unwinds the stack.
template <typename T> struct Wiped {
    T value{};
    ~Wiped() { wipe(&value, sizeof value); }
};

class HmacSha256 {
public:
    explicit HmacSha256(Bytes key) {
        KeyBytes<SHA256_CBLOCK> pad;
        if (key.size() > pad.size())
            OPENSSL(SHA256)(key.data(), key.size(), pad.data());
        else
            std::ranges::copy(key, pad.begin());
        begin(m_inner.value, pad, 0x36);
        begin(m_outer.value, pad, 0x36 ^ 0x5C);
    }

    /// `result` may be the message.
    void compute(Bytes message, u8* result) {
        for (const SHA256_CTX* start : {&m_inner.value, &m_outer.value}) {
            m_work.value = *start;
            OPENSSL(SHA256_Update)(&m_work.value, message.data(), message.size());
            OPENSSL(SHA256_Final)(result, &m_work.value);
            message = {result, SHA256_DIGEST_LENGTH};
        }
    }

private:
    static void begin(SHA256_CTX& context, MutableBytes pad, u8 mask) {
        for (u8& byte : pad)
            byte ^= mask;
        OPENSSL(SHA256_Init)(&context);
        OPENSSL(SHA256_Update)(&context, pad.data(), pad.size());
    }

    Wiped<SHA256_CTX> m_inner;
    Wiped<SHA256_CTX> m_outer;
    Wiped<SHA256_CTX> m_work;
};

/// PBKDF2, with three results taken from one pass.
Keys deriveRar5Keys(Bytes password, const CipherParameters& parameters, const JobControl& control) {
    if (parameters.roundsLog2 > limits::keyDerivationLog2)
        fail({.kind = ErrorKind::TooManyKeyRounds,
              .number = parameters.roundsLog2,
              .limit = limits::keyDerivationLog2});
    HmacSha256 hmac(password);
    std::array<u8, 20> firstMessage{};
    std::ranges::copy(parameters.salt, firstMessage.begin());
    firstMessage.back() = 1;
    KeyBytes<32> term;
    hmac.compute(firstMessage, term.data());
    KeyBytes<32> sum = term;
    const auto addRounds = [&](u32 count) {
        for (u32 round = 0; round < count; ++round) {
            if (round % 4096 == 0)
                control.checkpoint();
            hmac.compute(term, term.data());
            for (size_t i = 0; i < sum.size(); ++i)
                sum[i] ^= term[i];
        }
    };

    Keys keys;
    addRounds(((1U << parameters.roundsLog2) - 1) >> roundsShortcut);
    keys.cipherKey = sum;
    addRounds(16);
    keys.checksumKey = sum;
    addRounds(16);
    for (size_t i = 0; i < sum.size(); ++i)
        keys.verifier[i % 8] ^= sum[i];
    return keys;
}

/// RAR's SHA-1 left its message schedule in every block that it hashed in place, and the keys of long
/// passwords depend on that.
void overwriteWithSchedule(u8* block) {
    Wiped<std::array<u32, 80>> schedule;
    auto& words = schedule.value;
    for (size_t t = 0; t < 16; ++t)
        words[t] = __builtin_bswap32(load<u32>(block + 4 * t));
    for (size_t t = 16; t < words.size(); ++t)
        words[t] = std::rotl(words[t - 3] ^ words[t - 8] ^ words[t - 14] ^ words[t - 16], 1);
    std::memcpy(block, &words[64], SHA_CBLOCK);
}

Keys deriveRar3Keys(Bytes password, const CipherParameters& parameters, const JobControl& control) {
    constexpr u32 roundsPerIvByte = 16384 >> roundsShortcut;
    constexpr u32 roundsPerBatch = std::min(256U, roundsPerIvByte);

    Secret seed(password.begin(), password.end());
    seed.insert(seed.end(), parameters.salt.begin(), parameters.salt.begin() + parameters.saltSize);
    const size_t stride = seed.size() + 3;
    const bool seedChanges = seed.size() > SHA_CBLOCK;

    Keys keys;
    Wiped<SHA_CTX> hash;
    Wiped<SHA_CTX> copy;
    KeyBytes<SHA_DIGEST_LENGTH> digest;
    OPENSSL(SHA1_Init)(&hash.value);
    // Many rounds are laid out at once, so that SHA-1 runs over whole blocks at full speed.
    Secret batch(roundsPerBatch * stride);
    for (u32 first = 0; first < 16 * roundsPerIvByte; first += roundsPerBatch) {
        control.checkpoint();
        for (u32 round = first; round < first + roundsPerBatch; ++round) {
            u8* const place = &batch[(round - first) * stride];
            if (seedChanges || first == 0) {
                std::ranges::copy(seed, place);
                for (size_t block = SHA_CBLOCK - round * stride % SHA_CBLOCK;
                     block + SHA_CBLOCK <= seed.size(); block += SHA_CBLOCK)
                    overwriteWithSchedule(&seed[block]);
            }
            std::memcpy(place + stride - 3, &round, 3);
        }
        if (first % roundsPerIvByte == 0) {
            copy.value = hash.value;
            OPENSSL(SHA1_Update)(&copy.value, batch.data(), stride);
            OPENSSL(SHA1_Final)(digest.data(), &copy.value);
            keys.iv[first / roundsPerIvByte] = digest.back();
        }
        OPENSSL(SHA1_Update)(&hash.value, batch.data(), batch.size());
    }
    OPENSSL(SHA1_Final)(digest.data(), &hash.value);
    for (size_t i = 0; i < 16; ++i)
        keys.cipherKey[i] = digest[i ^ 3];
    return keys;
}

} // namespace

Keys deriveKeys(Bytes password, const CipherParameters& parameters, const JobControl& control) {
    if (parameters.cipher == Cipher::Aes256)
        return deriveRar5Keys(password, parameters, control);
    if (parameters.cipher == Cipher::Aes128)
        return deriveRar3Keys(password, parameters, control);
    Keys keys;
    keys.password.assign(password.begin(), password.end());
    return keys;
}

Checksum keyedChecksum(const Checksum& plain, const Keys& keys) {
    const bool isCrc = plain.kind == ChecksumKind::Crc32;
    Checksum keyed{.kind = plain.kind};
    HmacSha256(keys.checksumKey).compute(Bytes(plain.bytes).first(isCrc ? 4 : 32), keyed.bytes.data());
    if (!isCrc)
        return keyed;
    u32 folded = 0;
    for (size_t i = 0; i < keyed.bytes.size(); i += 4)
        folded ^= load<u32>(&keyed.bytes[i]);
    return Checksum::ofNumber(ChecksumKind::Crc32, folded);
}

std::array<u8, 4> verifierSeal(Bytes verifier) {
    std::array<u8, SHA256_DIGEST_LENGTH> digest{};
    SHA256_CTX context;
    OPENSSL(SHA256_Init)(&context);
    OPENSSL(SHA256_Update)(&context, verifier.data(), verifier.size());
    OPENSSL(SHA256_Final)(digest.data(), &context);
    return load<std::array<u8, 4>>(digest.data());
}

} // namespace rarebit
