#pragma once

#include "core/archive/volumes/volume.h"
#include "core/base/job_control.h"
#include "core/base/stream.h"
#include "core/base/system.h"

#include <functional>
#include <map>

namespace rarebit {

/// Why part of an entry's data cannot be had, if that is known from the headers alone.
std::optional<Error> gapIn(const Entry& entry, std::span<const Volume> volumes);

/// An entry's packed stream: its parts joined across volumes, and decrypted.
class PackedReader final : public Source {
public:
    PackedReader(const Storage& storage, const std::vector<Volume>& volumes, const JobControl& control)
        : m_opener(storage, volumes), m_control(control) {}

    /// Without keys, the bytes come as stored. A part that fails its own checksum is an error at its end.
    void open(const Entry& entry, const Keys* keys);
    Bytes next() override;

    /// Where damage must lie, given that the entry failed.
    struct Blame {
        std::optional<u32> volume;
        bool certain = false; ///< A checksum that needs no password has failed.
    };
    /// Reads the parts that have checksums of their own. Closes the stream.
    Blame blame(const Entry& entry);

    /// Whether a part's own checksum ends the stream when it fails. Off, damaged data can be salvaged.
    void setStrict(bool strict) { m_strict = strict; }
    /// The failure that it has passed over in an entry's parts while it was not strict.
    std::optional<Error> takeDamageIn(const Entry& entry);

    /// For a set that is still arriving: called when an entry lacks its next part. It returns the entry as a
    /// later scan has it, after follow(); or null.
    std::function<const Entry*()> awaitPart;
    void follow(const Storage& storage, const std::vector<Volume>& volumes) { m_opener = {storage, volumes}; }

private:
    const Part& part() const { return m_parts[m_partIndex]; }
    void startPart();
    bool finishPart();
    size_t readStored(MutableBytes buffer);

    VolumeOpener m_opener;
    const JobControl& m_control;
    PageBuffer m_buffer;
    const Entry* m_entry = nullptr;
    Part m_onlyPart;
    std::span<const Part> m_parts;
    size_t m_partIndex = 0;
    u64 m_partDone = 0;
    Hasher m_partHasher;
    bool m_strict = true;
    std::map<DataPlace, u32> m_damagedParts; ///< Their volumes. The decoder may be some entries ahead.
    std::optional<Keys> m_keys;
    std::unique_ptr<Decryptor> m_decryptor;
    Block m_carry{}; ///< The start of a cipher block whose rest is in the next read.
    size_t m_carrySize = 0;
};

} // namespace rarebit
