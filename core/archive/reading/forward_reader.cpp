#include "core/archive/reading/forward_reader.h"

#include <algorithm>
#include <utility>

namespace rarebit {

class ForwardReader::Cursor::File final : public InputFile {
public:
    File(const Cursor& cursor, const Archive& archive, u32 number)
        : InputFile(archive.info().volumes[number].path, archive.info().volumes[number].size),
          m_cursor(cursor),
          m_number(number),
          m_disk(archive.storage(), archive.info().volumes) {}

    size_t readSome(u64 offset, MutableBytes buffer) const override {
        const size_t count = m_cursor.readBuffered(m_number, offset, buffer);
        return count > 0 ? count : m_disk.open(m_number).readSome(offset, buffer);
    }

private:
    const Cursor& m_cursor;
    u32 m_number;
    mutable VolumeOpener m_disk;
};

ForwardReader::Cursor::Cursor(ForwardReader& reader) : m_reader(reader) {
    const std::lock_guard lock(m_reader.m_mutex);
    place(m_reader.m_hindmost);
}

void ForwardReader::Cursor::moveTo(const Entry& entry) {
    const std::lock_guard lock(m_reader.m_mutex);
    place(m_reader.m_plan.firstPieceOf(entry));
}

void ForwardReader::Cursor::leave() {
    const std::lock_guard lock(m_reader.m_mutex);
    place(std::nullopt);
}

void ForwardReader::Cursor::place(std::optional<size_t> piece) const {
    if (piece == m_piece)
        return;
    std::multiset<size_t>& cursors = m_reader.m_cursors;
    if (piece)
        cursors.insert(*piece);
    if (const std::optional<size_t> earlier = std::exchange(m_piece, piece))
        cursors.erase(cursors.find(*earlier));
    if (!cursors.empty())
        m_reader.m_hindmost = *cursors.begin();
    m_reader.m_cursorMoved.notify_one();
}

std::shared_ptr<InputFile> ForwardReader::Cursor::open(const std::string& path) const {
    return std::make_shared<File>(*this, m_reader.m_archive, m_reader.m_volumeNumbers.at(path));
}

size_t ForwardReader::Cursor::readBuffered(u32 volume, u64 offset, MutableBytes buffer) const {
    const std::vector<DiskPlan::Piece>& pieces = m_reader.m_plan.pieces();
    const size_t piece = m_reader.m_plan.pieceFrom(volume, offset);
    if (piece == pieces.size() || pieces[piece].volume != volume || pieces[piece].offset > offset)
        return 0;
    std::unique_lock lock(m_reader.m_mutex);
    place(piece);
    const Slot& slot = m_reader.slotOf(piece);
    while (!m_reader.m_pieceRead.wait_for(lock, std::chrono::milliseconds(50),
                                          [&] { return slot.piece == piece; })) {
        lock.unlock();
        m_reader.m_control.checkpoint();
        lock.lock();
    }
    const Bytes rest = slot.bytes.subspan(std::min(slot.bytes.size(), offset - pieces[piece].offset));
    const size_t count = std::min(buffer.size(), rest.size());
    std::copy_n(rest.begin(), count, buffer.begin());
    return count;
}

ForwardReader::ForwardReader(const Archive& archive, DiskPlan plan, u64 bufferSize, const JobControl& control)
    : m_archive(archive),
      m_plan(std::move(plan)),
      m_control(control),
      m_slots(std::max<u64>(bufferSize / DiskPlan::pieceSize, 2)) {
    const std::vector<Volume>& volumes = archive.info().volumes;
    for (u32 number = 0; number < volumes.size(); ++number) {
        if (volumes[number].state == Volume::State::Present)
            m_volumeNumbers.emplace(volumes[number].path, number);
    }
}

ForwardReader::~ForwardReader() {
    const std::lock_guard lock(m_mutex);
    m_isStopped = true;
    m_cursorMoved.notify_one();
}

bool ForwardReader::start() {
    return !faultOf([this] { m_buffer.reserve(m_slots.size() * DiskPlan::pieceSize); }) &&
           m_thread.start([this] { readOn(); });
}

std::optional<size_t> ForwardReader::nextToRead() {
    const size_t end = std::min(m_hindmost + m_slots.size(), m_plan.pieces().size());
    for (size_t piece = m_hindmost; piece < end; ++piece) {
        if (slotOf(piece).piece != piece)
            return piece;
    }
    return std::nullopt;
}

void ForwardReader::readOn() noexcept {
    VolumeOpener volumes(m_archive.storage(), m_archive.info().volumes);
    for (std::unique_lock lock(m_mutex); !m_isStopped;) {
        const std::optional<size_t> next = nextToRead();
        if (!next) {
            m_cursorMoved.wait(lock);
            continue;
        }
        slotOf(*next) = {};
        lock.unlock();
        const DiskPlan::Piece& piece = m_plan.pieces()[*next];
        Bytes bytes;
        try {
            bytes = volumes.open(piece.volume)
                        .read(piece.offset,
                              {m_buffer.data() + *next % m_slots.size() * DiskPlan::pieceSize, piece.size});
        } catch (...) {
            bytes = {}; // Each worker then reads its own share, so that a bad sector costs only its entry.
        }
        lock.lock();
        slotOf(*next) = {next, bytes};
        m_pieceRead.notify_all();
    }
}

} // namespace rarebit
