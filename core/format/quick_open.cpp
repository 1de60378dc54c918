#include "core/format/quick_open.h"

#include "core/checksum/crc.h"
#include "core/format/field_reader.h"

#include <algorithm>

namespace rarebit {

QuickOpenRecord::QuickOpenRecord(u64 offset, std::string data) : m_data(std::move(data)) {
    const Bytes all = asBytes(m_data);
    u64 end = 0;
    for (FieldReader record(all); !record.rest().empty();) {
        const u32 crc = record.fixed<u32>();
        const Bytes covered = record.rest();
        FieldReader fields(record.bytes(record.vint()));
        fields.vint(); // Flags, of which none is defined.
        const u64 distance = fields.vint();
        const Bytes header = fields.bytes(fields.vint());
        if (record.ranOut() || fields.ranOut() || header.empty() || distance > offset - end ||
            header.size() > distance ||
            !checksumHolds(crc, crc32(covered.first(covered.size() - record.rest().size()))))
            return;
        m_copies.push_back(
            {offset - distance, static_cast<size_t>(header.data() - all.data()), header.size()});
        end = offset - distance + header.size();
    }
}

Bytes QuickOpenRecord::copyOf(u64 headerOffset) const {
    const auto copy = std::ranges::lower_bound(m_copies, headerOffset, {}, &Copy::offset);
    return copy != m_copies.end() && copy->offset == headerOffset ? bytesOf(*copy) : Bytes();
}

} // namespace rarebit
