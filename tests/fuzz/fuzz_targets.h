#pragma once

#include "core/base/bytes.h"

namespace rarebit::fuzz {

void rar14Headers(Bytes input);
void rar4Headers(Bytes input);
void rar5Headers(Bytes input);
void rar15Stream(Bytes input);
void rar20Stream(Bytes input);
void rar29Stream(Bytes input);
void ppmdStream(Bytes input);
void rar5Stream(Bytes input);
void filters(Bytes input);
void recovery(Bytes input);
void paths(Bytes input);
void volumeSearch(Bytes input);
void randomReads(Bytes input);
void imageReply(Bytes input);

/// Stops the fuzzer with a finding.
void require(bool condition, const char* what);

} // namespace rarebit::fuzz
