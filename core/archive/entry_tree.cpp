#include "core/archive/entry_tree.h"

#include "core/archive/index/node_table.h"
#include "core/base/limits.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <ranges>

namespace rarebit {
namespace {

bool startsWithDrive(std::string_view path, const Entry& entry) {
    const char letter = path.empty() ? '\0' : static_cast<char>(path[0] | 0x20);
    return !entry.unixMode() && path.size() >= 2 && path[1] == ':' && letter >= 'a' && letter <= 'z';
}

bool isTooDeep(std::string_view path) {
    return path.size() > limits::pathDepth &&
           static_cast<u64>(std::ranges::count(path, '/')) > limits::pathDepth;
}

} // namespace

class EntryTree::Builder {
public:
    explicit Builder(EntryTree& tree) : m_tree(tree), m_archive(tree.archive()), m_nodes(tree.m_nodes) {}

    void add(EntryId id, size_t dropped) {
        const Entry& entry = m_archive.entry(id);
        const std::string_view path = m_archive.path(id);
        const bool hasDrive = dropped == 0 && startsWithDrive(path, entry);
        const size_t start = hasDrive ? 2 : dropped;
        const bool losesTop = hasDrive || (dropped == 0 && path.starts_with('/'));
        if (path.size() > limits::pathLength || isTooDeep(path) || m_folders.size() >= limits::folderCount) {
            m_nodes.push_back(
                {.entry = id, .nameLength = static_cast<u16>(utf8Prefix(path, 255).size()), .refused = true});
            return;
        }
        if (entry.type == EntryType::Directory) {
            const Place place = placeOf(id, path, start, path.size(), losesTop);
            if (place.folder != root) {
                Node& node = m_nodes[place.folder];
                node = {.parent = node.parent,
                        .entry = id,
                        .nameStart = place.nameStart,
                        .nameLength = node.nameLength,
                        .folder = true,
                        .altered = place.altered};
            }
            return;
        }
        const size_t nameStart = std::max(start, path.rfind('/') + 1);
        const std::string_view folderPath = path.substr(start, nameStart - start);
        // Files of one folder mostly stand together.
        if (folderPath != m_lastPath || losesTop || m_lastPlace.altered) {
            m_lastPlace = placeOf(id, path, start, nameStart, losesTop);
            m_lastPath = folderPath;
        }
        const std::string_view name = path.substr(nameStart);
        const bool nameless = name.empty() || name == "." || name == "..";
        m_nodes.push_back({.parent = m_lastPlace.folder,
                           .entry = id,
                           .nameStart = static_cast<u16>(nameStart),
                           .nameLength = static_cast<u16>(nameless ? 0 : name.size()),
                           .altered = m_lastPlace.altered || nameless});
    }

private:
    struct Place {
        NodeId folder = root;
        u16 nameStart = 0;
        bool altered = false;
    };

    Place placeOf(EntryId id, std::string_view path, size_t start, size_t end, bool losesTop) {
        Place place{.altered = losesTop};
        while (start < end) {
            const std::string_view name = path.substr(start, std::min(path.find('/', start), end) - start);
            if (name == "..") {
                place.altered = true;
            } else if (!name.empty() && name != ".") {
                NodeId folder = m_folders.find(place.folder, name, [&](NodeId other) {
                    return m_nodes[other].parent == place.folder && m_tree.name(other) == name;
                });
                if (folder == root) {
                    folder = static_cast<NodeId>(m_nodes.size());
                    m_folders.add(place.folder, name, folder);
                    m_nodes.push_back({.parent = place.folder,
                                       .entry = id,
                                       .nameStart = static_cast<u16>(start),
                                       .nameLength = static_cast<u16>(name.size()),
                                       .folder = true,
                                       .implied = true});
                }
                place.folder = folder;
                place.nameStart = static_cast<u16>(start);
            }
            start += name.size() + 1;
        }
        return place;
    }

    const EntryTree& m_tree;
    const Archive& m_archive;
    std::vector<Node>& m_nodes;
    NodeTable m_folders;
    std::string_view m_lastPath;
    Place m_lastPlace;
};

EntryTree::EntryTree(const std::shared_ptr<const Archive>& archive, const JobControl& control)
    : EntryTree(archive, 0, archive->size(), [](EntryId) { return 0; }, control) {}

EntryTree::EntryTree(std::shared_ptr<const Archive> archive, EntryId first, EntryId end, const Choice& choose,
                     const JobControl& control)
    : m_archive(std::move(archive)) {
    m_nodes.reserve(size_t{end - first} + (end - first) / 8 + 1);
    m_nodes.push_back({.folder = true, .implied = true});
    Builder builder(*this);
    for (EntryId id = first; id < end; ++id) {
        control.checkpoint();
        if (const std::optional<size_t> dropped = choose(id))
            builder.add(id, *dropped);
    }
}

std::string_view EntryTree::name(NodeId id) const {
    const Node& item = m_nodes[id];
    if (item.nameLength == 0)
        return id == root ? "" : "_";
    return m_archive->path(item.entry).substr(item.nameStart, item.nameLength);
}

std::string EntryTree::path(NodeId id) const {
    std::vector<std::string_view> names;
    for (; id != root; id = m_nodes[id].parent)
        names.push_back(name(id));
    std::string joined;
    for (const std::string_view part : std::views::reverse(names))
        joined.append(joined.empty() ? "" : "/").append(part);
    return joined;
}

Error EntryTree::refusal(NodeId id) const {
    const std::string_view stored = m_archive->path(m_nodes[id].entry);
    if (stored.size() > limits::pathLength)
        return {.kind = ErrorKind::PathTooLong, .limit = limits::pathLength};
    if (isTooDeep(stored))
        return {.kind = ErrorKind::PathTooDeep, .limit = limits::pathDepth};
    return {.kind = ErrorKind::TooManyFolders, .limit = limits::folderCount};
}

} // namespace rarebit
