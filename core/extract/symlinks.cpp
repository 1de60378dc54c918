#include "core/extract/symlinks.h"

#include "core/text/utf8.h"

namespace rarebit {
namespace {

bool isAbsolute(std::string_view target) {
    const bool hasDrive =
        target.size() >= 2 && target[1] == ':' && (target[0] | 0x20) >= 'a' && (target[0] | 0x20) <= 'z';
    return target.starts_with('/') || target.starts_with('\\') || hasDrive;
}

/// Follows a target as the system would, through the links on disk and those about to be made.
class LinkResolver {
public:
    LinkResolver(const OutputTree& tree, const std::map<ItemId, std::string>& targets) : m_tree(tree) {
        for (const auto& [item, target] : targets) {
            if (!target.empty())
                m_planned.emplace(keyOf(tree.plan().components(item)), &target);
        }
    }

    bool staysInside(ItemId link, const std::string& target) {
        m_place = m_tree.plan().components(m_tree.plan().item(link).parent);
        m_hopsLeft = 40;
        m_stepsLeft = 4096;
        m_folder.reset();
        return follow(target);
    }

private:
    std::string keyOf(const std::vector<std::string>& place) const {
        std::string key;
        for (const std::string& name : place)
            key += name + '/';
        return m_tree.plan().rules().ignoresCase ? foldCase(key) : key;
    }

    bool follow(std::string_view target) {
        if (isAbsolute(target) || m_hopsLeft-- == 0)
            return false;
        // Going up is safe only from real folders. From a link, or from a name that is still free, a
        // later extraction could change where it leads.
        bool onFirmGround = true;
        while (!target.empty()) {
            const std::string name(target.substr(0, target.find('/')));
            target.remove_prefix(std::min(name.size() + 1, target.size()));
            if (m_stepsLeft-- == 0 || (name == ".." && (m_place.empty() || !onFirmGround)))
                return false;
            if (name == "..") {
                m_place.pop_back();
                m_folder.reset();
            } else if (!name.empty() && name != "." && !enter(name, onFirmGround)) {
                return false;
            }
        }
        return true;
    }

    bool enter(const std::string& name, bool& onFirmGround) {
        const Folder* const folder = currentFolder();
        const std::optional<DiskItem> item = folder != nullptr ? folder->inspect(name) : std::nullopt;
        const bool isFolder = item && item->kind == DiskItem::Kind::Folder;
        const bool isLink = item && item->kind == DiskItem::Kind::Link;
        onFirmGround = onFirmGround && isFolder;
        m_place.push_back(name);
        const auto planned = m_planned.find(keyOf(m_place));
        if (planned == m_planned.end() && !isLink) {
            m_folder.emplace(isFolder ? std::optional(folder->openFolder(name)) : std::nullopt);
            return true;
        }
        m_place.pop_back();
        // Should the planned link fail to replace the one on disk, that one must be safe as well.
        if (planned != m_planned.end() && isLink && folder->readLink(name) != *planned->second) {
            const std::vector<std::string> place = m_place;
            if (!follow(folder->readLink(name)))
                return false;
            m_place = place;
            m_folder.reset();
        }
        return follow(planned != m_planned.end() ? *planned->second : folder->readLink(name));
    }

    /// Null where the place is no folder on disk.
    const Folder* currentFolder() {
        if (!m_folder) {
            std::optional<Folder> folder = m_tree.root().duplicate();
            for (const std::string& name : m_place) {
                const std::optional<DiskItem> item = folder ? folder->inspect(name) : std::nullopt;
                folder = folder && item && item->kind == DiskItem::Kind::Folder
                             ? std::optional(folder->openFolder(name))
                             : std::nullopt;
            }
            m_folder.emplace(std::move(folder));
        }
        std::optional<Folder>& folder = *m_folder;
        return folder ? &*folder : nullptr;
    }

    const OutputTree& m_tree;
    std::unordered_map<std::string, const std::string*> m_planned;
    std::vector<std::string> m_place;
    std::optional<std::optional<Folder>> m_folder; ///< The place on disk, once looked up.
    unsigned m_hopsLeft = 0;
    unsigned m_stepsLeft = 0;
};

} // namespace

void makeSymlinks(OutputTree& tree, const std::map<ItemId, std::string>& targets, const JobControl& control) {
    const OutputPlan& plan = tree.plan();
    LinkResolver resolver(tree, targets);
    FolderCursor cursor = tree.cursor();
    for (const auto& link : targets) {
        const ItemId item = link.first;
        const std::string& target = link.second;
        const EntryId id = plan.entryId(item);
        control.checkpoint();
        if (target.empty())
            continue;
        try {
            const Folder& folder = cursor.open(plan.item(item).parent);
            if (!resolver.staysInside(item, target)) {
                tree.report().addProblem(id, {.kind = ErrorKind::UnsafeLink, .text = target});
                continue;
            }
            const std::string name = tree.placeLink(item, folder, true, [&](const std::string& free) {
                return folder.makeSymlink(free, target);
            });
            folder.setTimes(name, OutputTree::timesOf(plan.tree().archive().entry(id)));
            tree.report().setResult(id, std::nullopt);
        } catch (const Failure& failure) {
            tree.report().setResult(id, failure.error());
        }
    }
}

} // namespace rarebit
