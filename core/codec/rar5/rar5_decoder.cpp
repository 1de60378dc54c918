#include "core/codec/rar5/rar5_decoder.h"

namespace rarebit {

void Rar5Decoder::start(RunInput& input) {
    dropQueue();
    m_input = &input;
    m_readingMember = 0;
    m_source = nullptr;
    m_codes.reset();
    m_recent = {};
}

void Rar5Decoder::decode(size_t member, MemberOutput& output) {
    for (bool last = false; !last; popBlock()) {
        // What a failed member left unread is still read, so that the codes it hands on to the next
        // do not depend on how far ahead we were.
        for (readAhead(); m_queue.front().member < member; readAhead()) {
            output.checkpoint();
            popBlock();
        }
        QueuedBlock& queued = m_queue.front();
        Rar5Block& block = *queued.block;
        if (std::exchange(queued.offered, false))
            m_helpers.complete(block);
        else
            block.run();
        executeBatch(block, output);
        while (block.hasMore()) {
            block.run();
            executeBatch(block, output);
        }
        if (block.failure)
            std::rethrow_exception(block.failure);
        last = queued.last;
    }
}

void Rar5Decoder::executeBatch(Rar5Block& block, MemberOutput& output) {
    TokenBatch& batch = block.batch;
    if (batch.indirectDistances.size() < m_recent.distances.size())
        return; // Parsing ran out of memory before it began.
    std::ranges::copy(m_recent.distances, batch.indirectDistances.begin());
    batch.inheritedLength = static_cast<u16>(m_recent.length);

    const u8* literals = batch.literals.data();
    size_t done = 0;
    for (auto [tokensBefore, filter] : block.filters) {
        output.window().execute(batch, std::exchange(done, tokensBefore), tokensBefore, literals);
        filter.start += output.position();
        output.addFilter(filter);
    }
    output.window().execute(batch, done, block.tokenCount, literals);
    output.checkpoint();

    std::ranges::transform(block.recent.distances, m_recent.distances.begin(), [&](u32 distance) {
        return distance >= Token::firstIndirect ? batch.indirectDistances[distance - Token::firstIndirect]
                                                : distance;
    });
    if (block.recent.length != 0)
        m_recent.length = block.recent.length;
}

void Rar5Decoder::readAhead() {
    // Each new block object costs the page faults of its batch, which only a long stream earns back.
    const size_t mostBlocks = std::min<size_t>(2 + 2 * m_helpers.helperCount() + m_blocksDone / 32, 32);
    constexpr size_t mostBytes = 384 * KiB;
    if (m_queue.empty())
        queueBlock();
    while (m_helpers.hasHelpers() && m_readingMember < m_input->memberCount() &&
           m_queue.size() < mostBlocks && m_queuedBytes < mostBytes) {
        queueBlock();
        m_helpers.offer(*m_queue.back().block);
        m_queue.back().offered = true;
    }
}

void Rar5Decoder::queueBlock() {
    if (m_spareBlocks.empty())
        m_spareBlocks.push_back(std::make_unique_for_overwrite<Rar5Block>());
    QueuedBlock& queued = m_queue.emplace_back(
        QueuedBlock{.block = std::move(m_spareBlocks.back()), .member = m_readingMember});
    m_spareBlocks.pop_back();
    try {
        queued.last = readBlock(*queued.block);
    } catch (...) {
        // The failure waits in the queue until its member's turn.
        queued.block->failure = std::current_exception();
        queued.last = true;
    }
    m_queuedBytes += queued.block->payloadSize();
    if (queued.last) {
        ++m_readingMember;
        m_source = nullptr;
    }
}

bool Rar5Decoder::readBlock(Rar5Block& block) {
    constexpr u8 lastBlockFlag = 0x40;
    constexpr u8 newCodesFlag = 0x80;

    const RunInput::Member member = m_input->member(m_readingMember);
    if (!member.hasData || member.codec == Codec::Unknown) {
        block.loadPayload(0, 0, {});
        block.setCodes(nullptr, false);
        return true;
    }
    if (m_source == nullptr) {
        m_source = &m_input->open(m_readingMember);
        m_piece = {};
    }
    std::array<u8, 6> header{};
    readExactly({header.data(), 2});
    const u8 flags = header[0];
    const size_t sizeBytes = ((flags >> 3) & 3U) + 1;
    if (sizeBytes > 3)
        fail(ErrorKind::BadBlockHeader);
    readExactly({&header[2], sizeBytes});
    if (!checksumHolds(header[1], 0x5AU ^ flags ^ header[2] ^ header[3] ^ header[4]))
        fail(ErrorKind::BadBlockHeader);

    const Bytes payload = block.loadPayload(load<u32>(&header[2]), (flags & 7U) + 1,
                                            [this](MutableBytes piece) { readExactly(piece); });
    if ((flags & newCodesFlag) != 0)
        m_codes = std::make_shared<Rar5Codes>(payload, member.codec == Codec::Rar70);
    if (!m_codes)
        fail(ErrorKind::BadBlockHeader);
    block.setCodes(m_codes, (flags & newCodesFlag) != 0);
    return (flags & lastBlockFlag) != 0;
}

void Rar5Decoder::readExactly(MutableBytes buffer) {
    while (!buffer.empty()) {
        if (m_piece.empty())
            m_piece = m_source->next();
        if (m_piece.empty())
            fail(ErrorKind::DataEndsEarly);
        const size_t count = std::min(buffer.size(), m_piece.size());
        std::memcpy(buffer.data(), m_piece.data(), count);
        buffer = buffer.subspan(count);
        m_piece = m_piece.subspan(count);
    }
}

void Rar5Decoder::popBlock() {
    QueuedBlock& queued = m_queue.front();
    if (queued.offered)
        m_helpers.withdraw(*queued.block);
    m_queuedBytes -= queued.block->payloadSize();
    queued.block->setCodes(nullptr, false);
    m_spareBlocks.push_back(std::move(queued.block));
    m_queue.pop_front();
    ++m_blocksDone;
}

void Rar5Decoder::dropQueue() {
    while (!m_queue.empty())
        popBlock();
}

} // namespace rarebit
