#pragma once

#include "core/base/helper_pool.h"
#include "core/codec/bits/bit_reader.h"
#include "core/codec/output/member_output.h"
#include "core/codec/run_input.h"

#include <memory>

namespace rarebit {

class Rar5Decoder;
class StreamDecoder;
class TokenStream;

/// Unpacks runs of members of any generation. It keeps its window and decoders from run to run.
class Unpacker {
public:
    Unpacker(const JobControl& control, HelperPool& helpers);
    ~Unpacker();

    /// `input` must stay valid while its members are unpacked.
    void start(RunInput& input, u64 windowSize);
    /// Unpacks the next member. If that fails, the sink has had all that could be decoded, and the
    /// member after it can still be tried.
    void unpackNext(Sink& sink);
    void releaseWindow() { m_output.window().release(); }

private:
    void decode(size_t index, const RunInput::Member& member);
    StreamDecoder& streamDecoderFor(Codec codec);
    void deliverWhatWasDecoded();

    HelperPool& m_helpers;
    MemberOutput m_output;
    RunInput* m_input = nullptr;
    size_t m_nextMember = 0;
    BitStream m_bits;
    std::unique_ptr<TokenStream> m_tokens;
    std::array<std::unique_ptr<StreamDecoder>, 3> m_streamDecoders;
    std::unique_ptr<Rar5Decoder> m_rar5;
};

} // namespace rarebit
