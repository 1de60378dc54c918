#include "core/extract/written_item.h"

#include "core/base/storage.h"
#include "core/checksum/crc.h"

namespace rarebit {

const Folder* WrittenItemChecker::parentOf(const WrittenItem& item) {
    std::string_view way = folderOf(item.path);
    if (m_parent && way == m_parentPath)
        return &*m_parent;
    m_parentPath = way;
    m_parent = Folder::find(m_root);
    for (; m_parent && !way.empty(); way.remove_prefix(way.find('/') + 1))
        m_parent = m_parent->findFolder(std::string(way.substr(0, way.find('/'))));
    return m_parent ? &*m_parent : nullptr;
}

std::optional<DiskItem> WrittenItemChecker::find(const WrittenItem& item) {
    m_control.checkpoint();
    const Folder* const folder = parentOf(item);
    return folder != nullptr ? folder->inspect(std::string(fileNameOf(item.path))) : std::nullopt;
}

bool WrittenItemChecker::holdsWrittenBytes(const Folder& folder, const std::string& name,
                                           const WrittenItem& item) {
    const std::shared_ptr<InputFile> file = folder.openFile(name);
    u64 crc = 0;
    for (u64 offset = 0; offset < file->size(); offset += m_buffer.size()) {
        m_control.checkpoint();
        const Bytes piece = file->read(offset, m_buffer);
        crc = crc64(piece, crc);
        m_control.advance(piece.size());
    }
    return file->size() == item.size && crc == item.crc64;
}

std::optional<Error> WrittenItemChecker::differenceIn(const WrittenItem& item) {
    const std::optional<DiskItem> found = find(item);
    const std::string name(fileNameOf(item.path));
    const auto isAsWritten = [&](const Folder& folder, const DiskItem& now) {
        switch (item.kind) {
        case WrittenItem::Kind::Folder: return now.kind == DiskItem::Kind::Folder;
        case WrittenItem::Kind::Link:
            return now.kind == DiskItem::Kind::Link && crc64(asBytes(folder.readLink(name))) == item.crc64;
        case WrittenItem::Kind::File:
            return now.kind == DiskItem::Kind::Other && now.size == item.size &&
                   holdsWrittenBytes(folder, name, item);
        default: return true;
        }
    };
    try {
        if (found && m_parent && isAsWritten(*m_parent, *found))
            return std::nullopt;
    } catch (const Fault& failure) {
        return failure.error();
    }
    return Error{.kind = ErrorKind::OutputChanged, .text = item.path};
}

} // namespace rarebit
