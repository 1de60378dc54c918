#pragma once

#include "core/base/job_control.h"
#include "core/checksum/checksum.h"
#include "core/crypto/cipher.h"

namespace rarebit {

/// `password` is spelled as the cipher wants it: see spellingsOf().
Keys deriveKeys(Bytes password, const CipherParameters& parameters, const JobControl& control);

/// RAR 5 can store checksums keyed, so that they say nothing of the contents without the password.
Checksum keyedChecksum(const Checksum& plain, const Keys& keys);

/// The four bytes that RAR 5 stores behind a verifier, to tell its damage from a wrong password.
std::array<u8, 4> verifierSeal(Bytes verifier);

} // namespace rarebit
