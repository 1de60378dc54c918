#include "core/codec/output/member_output.h"

#include "core/base/limits.h"

#include <algorithm>

namespace rarebit {

void MemberOutput::start(Sink& sink, std::optional<u64> size) {
    m_sink = &sink;
    m_size = size;
    m_memberStart = m_window.total();
    m_received = m_delivered = 0;
    m_filters.clear();
    m_range.clear();
}

void MemberOutput::addFilter(const Filter& filter) {
    if (filter.length == 0)
        return;
    if (filter.length > (filter.rar5 ? limits::rar5FilterSize : limits::rar3FilterSize))
        fail(ErrorKind::BadFilter);
    if (m_filters.size() >= limits::pendingFilters)
        m_window.flush();
    const Filter* const previous = m_filters.empty() ? nullptr : &m_filters.back();
    const bool chained = previous != nullptr && !filter.rar5 && filter.start == previous->start &&
                         filter.length == previous->length;
    const bool overlaps =
        previous != nullptr && !chained && filter.start < previous->start + previous->length;
    // Each link of a chain goes over the whole range again, for a few bits of input.
    m_chainLength = chained ? m_chainLength + 1 : 1;
    if (overlaps || m_chainLength > limits::chainedFilters || m_filters.size() >= limits::pendingFilters)
        fail(ErrorKind::BadFilter);
    m_filters.push_back(filter);
}

void MemberOutput::dropFilters() {
    m_window.flush();
    deliver(m_range);
    m_range.clear();
    m_filters.clear();
}

void MemberOutput::write(Bytes data) {
    while (!data.empty()) {
        const Filter* filter = m_filters.empty() ? nullptr : &m_filters.front();
        size_t count = data.size();
        if (filter != nullptr && m_received >= filter->start) {
            count = std::min(count, filter->length - m_range.size());
            m_range.insert(m_range.end(), data.data(), data.data() + count);
            if (m_range.size() == filter->length)
                runFiltersOfRange();
        } else {
            count = filter != nullptr ? std::min(count, filter->start - m_received) : count;
            deliver(data.first(count));
        }
        m_received += count;
        data = data.subspan(count);
    }
    // A little surplus is for the checksum to judge; an endless one must not keep us busy.
    constexpr u64 toleratedSurplus = 4 * MiB;
    if (m_size && m_received > saturatingAdd(*m_size, toleratedSurplus))
        fail(ErrorKind::DataTooLong);
}

void MemberOutput::runFiltersOfRange() {
    const u64 start = m_filters.front().start;
    for (; !m_filters.empty() && m_filters.front().start == start; m_filters.pop_front()) {
        checkpoint();
        applyFilter(m_filters.front(), m_range, m_scratch);
    }
    deliver(m_range);
    m_range.clear();
}

void MemberOutput::deliver(Bytes data) {
    if (m_size)
        data = data.first(std::min(data.size(), *m_size - m_delivered));
    m_delivered += data.size();
    if (!data.empty())
        m_sink->write(data);
}

void MemberOutput::finish() {
    m_window.flush();
    if (m_size && m_received < *m_size)
        fail(ErrorKind::DataEndsEarly);
    if (!m_filters.empty())
        fail(ErrorKind::BadFilter);
}

void MemberOutput::abandon(bool moreMembers) {

    const u64 missing =
        moreMembers && !m_control.isCancelled() && m_size && *m_size > position() ? *m_size - position() : 0;
    const u64 padding = std::min({missing, m_window.size(), m_paddingLeft, 256 * MiB});
    m_paddingLeft -= padding;
    m_window.skip(padding);
}

} // namespace rarebit
