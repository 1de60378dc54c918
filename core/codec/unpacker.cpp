#include "core/codec/unpacker.h"

#include "core/codec/rar15/rar15_decoder.h"
#include "core/codec/rar20/rar20_decoder.h"
#include "core/codec/rar29/rar29_decoder.h"
#include "core/codec/rar5/rar5_decoder.h"

namespace rarebit {

Unpacker::Unpacker(const JobControl& control, HelperPool& helpers)
    : m_helpers(helpers), m_output(control), m_rar5(std::make_unique<Rar5Decoder>(helpers)) {}

Unpacker::~Unpacker() = default;

void Unpacker::start(RunInput& input, u64 windowSize) {
    m_input = &input;
    m_nextMember = 0;
    m_rar5->start(input);
    for (const auto& decoder : m_streamDecoders) {
        if (decoder)
            decoder->reset();
    }
    m_output.window().reset(windowSize);
}

void Unpacker::unpackNext(Sink& sink) {
    const size_t index = m_nextMember++;
    const RunInput::Member member = m_input->member(index);
    const bool moreMembers = m_nextMember < m_input->memberCount();
    m_output.start(sink, member.size);
    try {
        try {
            decode(index, member);
        } catch (const Fault& failure) {
            if (isDamageOrLoss(failure.error()))
                deliverWhatWasDecoded();
            throw;
        }
        m_output.finish();
    } catch (...) {
        if (m_tokens)
            m_tokens->discard();
        m_output.abandon(moreMembers);
        throw;
    }
}

void Unpacker::decode(size_t index, const RunInput::Member& member) {
    if (!member.hasData)
        return;
    if (member.codec == Codec::Rar50 || member.codec == Codec::Rar70) {
        m_rar5->decode(index, m_output);
        return;
    }
    // Streams before RAR 2.9 have no end marker: without a size, nothing tells where they stop.
    if (member.codec == Codec::Unknown || (!member.size && member.codec != Codec::Rar29))
        fail(ErrorKind::UnsupportedMethod);
    if (!m_tokens)
        m_tokens = std::make_unique<TokenStream>(m_output, m_helpers);
    m_bits.start(m_input->open(index));
    streamDecoderFor(member.codec).decode(m_bits, *m_tokens);
    m_tokens->execute();
}

void Unpacker::deliverWhatWasDecoded() {
    if (m_tokens)
        m_tokens->execute();
    m_output.window().flush();
}

StreamDecoder& Unpacker::streamDecoderFor(Codec codec) {
    auto& decoder = m_streamDecoders.at(static_cast<size_t>(codec) - static_cast<size_t>(Codec::Rar15));
    if (decoder)
        return *decoder;
    if (codec == Codec::Rar15)
        decoder = std::make_unique<Rar15Decoder>();
    else if (codec == Codec::Rar20)
        decoder = std::make_unique<Rar20Decoder>();
    else
        decoder = std::make_unique<Rar29Decoder>();
    return *decoder;
}

} // namespace rarebit
