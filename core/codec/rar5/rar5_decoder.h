#pragma once

#include "core/codec/output/member_output.h"
#include "core/codec/rar5/rar5_block.h"
#include "core/codec/run_input.h"

namespace rarebit {

/// RAR 5 and RAR 7 (docs/format/rar5.md). A stream is a row of blocks of stated size. A block may describe
/// four Huffman codes, and then has literals, matches and filters. The format fixes the sizes of the codes
/// and the meaning of each symbol.
///
/// While helpers are idle it reads blocks ahead, across the members of a solid run, and lets them do the
/// Huffman decoding; matches are always copied here, in order.
class Rar5Decoder {
public:
    explicit Rar5Decoder(HelperPool& helpers) : m_helpers(helpers) {}
    Rar5Decoder(const Rar5Decoder&) = delete;
    Rar5Decoder& operator=(const Rar5Decoder&) = delete;
    ~Rar5Decoder() { dropQueue(); }

    void start(RunInput& input);
    /// Members must be decoded in order. After a failure, the next one can still be tried.
    void decode(size_t member, MemberOutput& output);

private:
    struct QueuedBlock {
        std::unique_ptr<Rar5Block> block;
        size_t member = 0;
        bool last = false;
        bool offered = false;
    };

    void readAhead();
    void queueBlock();
    bool readBlock(Rar5Block& block);
    void readExactly(MutableBytes buffer);
    void executeBatch(Rar5Block& block, MemberOutput& output);
    void popBlock();
    void dropQueue();

    HelperPool& m_helpers;
    RunInput* m_input = nullptr;
    size_t m_readingMember = 0;
    Source* m_source = nullptr;
    Bytes m_piece;
    std::shared_ptr<Rar5Codes> m_codes;
    std::deque<QueuedBlock> m_queue;
    size_t m_queuedBytes = 0;
    size_t m_blocksDone = 0;
    std::vector<std::unique_ptr<Rar5Block>> m_spareBlocks;
    RecentMatches<u64> m_recent;
};

} // namespace rarebit
