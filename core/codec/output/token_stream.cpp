#include "core/codec/output/token_stream.h"

namespace rarebit {

static_assert(TokenStream::room < TokenBatch::tokenCapacity);

TokenStream::TokenStream(MemberOutput& output, HelperPool& helpers)
    : m_output(output),
      m_helpers(helpers),
      m_filling(std::make_unique_for_overwrite<TokenBatch>()),
      m_executing(std::make_unique_for_overwrite<TokenBatch>()),
      m_writer(*m_filling) {}

void TokenStream::makeRoom() {
    m_pending = 0;
    m_output.checkpoint();
    if (!m_helpers.hasHelpers()) {
        execute();
    } else if (m_writer.room(*m_filling) <= room) {
        swapBatches();
        m_helpers.offer(*this);
    }
}

void TokenStream::execute() {
    m_output.checkpoint();
    swapBatches();
    run();
    awaitExecution();
}

void TokenStream::swapBatches() {
    awaitExecution();
    m_writer.closeRun();
    m_executingCount = m_writer.tokenCount(*m_filling);
    m_filling.swap(m_executing);
    m_writer = TokenWriter(*m_filling);
}

void TokenStream::run() noexcept {
    try {
        const u8* literals = m_executing->literals.data();
        m_output.window().execute(*m_executing, 0, m_executingCount, literals);
    } catch (...) {
        m_failure = std::current_exception();
    }
}

void TokenStream::awaitExecution() {
    m_helpers.complete(*this);
    if (m_failure) {
        m_writer = TokenWriter(*m_filling);
        std::rethrow_exception(std::exchange(m_failure, nullptr));
    }
}

void TokenStream::discard() {
    m_helpers.withdraw(*this);
    m_failure = nullptr;
    m_writer = TokenWriter(*m_filling);
}

} // namespace rarebit
