#pragma once

#include "app/unrar/request.h"

/// Entries in the columns and fields that callers parse. A row begins with its line break.
namespace rarebit::unrar {

/// What one volume holds of an entry.
struct ListedPart {
    u64 packedSize = 0;
    Checksum checksum{};
    bool checksumKeyed = false;
    bool comesFromEarlier = false;
    bool goesOn = false;
};

std::optional<ListedPart> partIn(const Archive& archive, EntryId id, u32 volume);

struct Sums {
    u64 rows = 0;
    u64 files = 0; ///< That begin in this volume.
    u64 size = 0;
    u64 packedSize = 0;

    void add(const Entry& entry, const ListedPart& part);
};

std::string tableHeading(ListForm form);
std::string tableRule(ListForm form);
std::string rowOf(const Archive& archive, EntryId id, const ListedPart& part, ListForm form);
std::string sumsRow(const Sums& sums, ListForm form);

/// "2011-06-12 09:53", in local time.
std::string minuteOf(const std::optional<Timestamp>& time);

} // namespace rarebit::unrar
