#pragma once

#include "core/base/job_control.h"
#include "core/codec/output/filters.h"
#include "core/codec/output/window.h"

#include <deque>
#include <optional>

namespace rarebit {

/// The way of one member's bytes: through the window and the filters to a sink, cut to the stated size.
class MemberOutput final : private Sink {
public:
    explicit MemberOutput(const JobControl& control) : m_control(control) { m_window.setSink(*this); }

    Window& window() { return m_window; }
    void start(Sink& sink, std::optional<u64> size);
    /// Bytes decoded for this member so far.
    u64 position() const { return m_window.total() - m_memberStart; }
    std::optional<u64> size() const { return m_size; }
    /// For decoders to call once a batch: some streams use much input and give no output.
    void checkpoint() const { m_control.checkpoint(); }

    void addFilter(const Filter& filter);
    void dropFilters();
    /// Delivers the rest, and fails if the member is incomplete.
    void finish();
    /// After a failure: pads the history to the stated size, so that later members' distances still hold.
    void abandon(bool moreMembers);

private:
    void write(Bytes data) override;
    void deliver(Bytes data);
    void runFiltersOfRange();

    const JobControl& m_control;
    Window m_window;
    Sink* m_sink = nullptr;
    std::optional<u64> m_size;
    u64 m_memberStart = 0;
    /// Padding costs time that no input paid for, so there is only so much of it.
    u64 m_paddingLeft = 1 * GiB;
    u64 m_received = 0;
    u64 m_delivered = 0;
    std::deque<Filter> m_filters;
    unsigned m_chainLength = 0; ///< Of the filters on the latest range.
    std::vector<u8> m_range;    ///< The first filter's bytes so far. The history keeps them unfiltered.
    std::vector<u8> m_scratch;
};

} // namespace rarebit
