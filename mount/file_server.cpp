#include "mount/file_server.h"

#include <fcntl.h>
#include <fstream>
#include <fuse_lowlevel.h>
#include <unistd.h>

namespace rarebit::mount {

struct FileServer::OpenFile {
    std::shared_ptr<ServedFolder> folder;
    std::unique_ptr<RandomReader::File> file;
    bool isVerified = false; ///< When it was opened.
};

namespace {

/// Nothing in a view ever changes.
constexpr double forever = 1e9;

/// An item on a shelf. Without a folder it is the root that lists the shelves.
struct Node {
    std::shared_ptr<ServedFolder> folder;
    u32 shelf = 0;
    ItemId item = FolderView::top;

    bool isFile() const { return folder && folder->view.isFile(item); }
    fuse_ino_t number() const {
        return (u64{shelf} << 32) + (folder ? folder->view.firstNameOf(item) : 0) + 1;
    }
};

/// Without changing it, as umask() would for a moment.
u32 currentUmask() {
    std::ifstream status("/proc/self/status");
    u32 mask = 022;
    for (std::string word; status >> word;) {
        if (word == "Umask:")
            status >> std::oct >> mask;
    }
    return mask;
}

FileServer& serverOf(fuse_req_t request) {
    return *static_cast<FileServer*>(fuse_req_userdata(request));
}

/// Lets a program that is killed, or interrupted, stop waiting for a decoder.
class Waiter {
public:
    explicit Waiter(fuse_req_t request) : m_request(request) {
        fuse_req_interrupt_func(
            request, [](fuse_req_t, void* data) { static_cast<JobControl*>(data)->cancel(); }, &control);
    }
    Waiter(const Waiter&) = delete;
    Waiter& operator=(const Waiter&) = delete;
    ~Waiter() { fuse_req_interrupt_func(m_request, nullptr, nullptr); }

    JobControl control;

private:
    fuse_req_t m_request;
};

int errorNumberOf(fuse_req_t request, const Node& node, const Error& error) {
    if (error.kind == ErrorKind::Cancelled)
        return fuse_req_interrupted(request) != 0 ? EINTR : EIO;
    try {
        return node.isFile() &&
                       node.folder->reader->lacksPassword(node.folder->view.entryOf(node.item), error)
                   ? EACCES
                   : EIO;
    } catch (...) {
        return EIO;
    }
}

/// `answer` takes the node, and replies or fails.
template <typename Answer> void serve(fuse_req_t request, fuse_ino_t number, Answer answer) noexcept {
    const FileServer& server = serverOf(request);
    if (server.barred != 0 && fuse_req_ctx(request)->pid == server.barred) {
        fuse_reply_err(request, EDEADLK);
        return;
    }
    Node node{
        .folder = nullptr, .shelf = static_cast<u32>(number >> 32), .item = static_cast<ItemId>(number - 1)};
    try {
        node.folder = server.shelves.at(node.shelf);
        if (node.folder)
            node.folder->noteUse();
        if (node.folder || number == FUSE_ROOT_ID)
            answer(node);
        else
            fuse_reply_err(request, ENOENT);
    } catch (...) {
        const Error error = currentError();
        if (node.isFile())
            node.folder->noteProblem(node.item, error);
        fuse_reply_err(request, errorNumberOf(request, node, error));
    }
}

fuse_entry_param entryFor(fuse_req_t request, const Node& node) {
    using enum FolderView::Attributes::Kind;
    const FileServer& server = serverOf(request);
    const FolderView::Attributes attributes = node.folder ? node.folder->view.attributesOf(node.item)
                                                          : FolderView::Attributes{.inode = 1, .mode = 0700};
    fuse_entry_param entry{
        .ino = node.number(), .generation = 0, .attr = {}, .attr_timeout = forever, .entry_timeout = forever};
    struct stat& status = entry.attr;
    status.st_ino = (u64{node.shelf} << 32) + attributes.inode;
    status.st_nlink = attributes.links;
    static const uid_t user = getuid();
    static const gid_t group = getgid();
    status.st_uid = user;
    status.st_gid = group;
    status.st_mode = (attributes.kind == Folder ? S_IFDIR : S_IFREG) | (attributes.mode & ~server.umask);
    if (attributes.kind == Link) {
        status.st_mode = S_IFLNK | 0777;
        status.st_size = std::ssize(node.folder->view.linkTargetOf(node.item));
    } else if (attributes.kind == File) {
        RandomReader& reader = *node.folder->reader;
        const u64 size = reader.sizeOf(attributes.contents, JobControl());
        status.st_size = static_cast<off_t>(std::min<u64>(size, std::numeric_limits<off_t>::max() / 2));
        // A size that had to be decoded may be another once the password is known.
        if (!reader.archive().entry(attributes.contents).sizeKnown)
            entry.attr_timeout = 1;
    }
    status.st_blksize = 128 * KiB;
    status.st_blocks = (status.st_size + 511) / 512;
    const auto inSystemForm = [&](const std::optional<Timestamp>& time) {
        return timespec{time.value_or(server.started).seconds, time.value_or(server.started).nanoseconds};
    };
    status.st_mtim = status.st_ctim = inSystemForm(attributes.times.modified);
    status.st_atim =
        inSystemForm(attributes.times.accessed ? attributes.times.accessed : attributes.times.modified);
    return entry;
}

void lookUp(fuse_req_t request, fuse_ino_t parent, const char* name) {
    serve(request, parent, [&](Node node) {
        if (node.folder) {
            const std::optional<ItemId> item = node.folder->view.find(node.item, name);
            fuse_entry_param entry{
                .ino = 0, .generation = 0, .attr = {}, .attr_timeout = 0, .entry_timeout = forever};
            if (item)
                entry = entryFor(request, {node.folder, node.shelf, *item});
            fuse_reply_entry(request, &entry);
            return;
        }
        const std::map<std::string, u32> names = serverOf(request).shelves.names();
        if (const auto found = names.find(name); found != names.end())
            node = {serverOf(request).shelves.at(found->second), found->second};
        if (node.folder) {
            const fuse_entry_param entry = entryFor(request, node);
            fuse_reply_entry(request, &entry);
        } else {
            fuse_reply_err(request, ENOENT);
        }
    });
}

void getAttributes(fuse_req_t request, fuse_ino_t number, fuse_file_info* /*info*/) {
    serve(request, number, [&](const Node& node) {
        const fuse_entry_param entry = entryFor(request, node);
        fuse_reply_attr(request, &entry.attr, entry.attr_timeout);
    });
}

void readLink(fuse_req_t request, fuse_ino_t number) {
    serve(request, number, [&](const Node& node) {
        fuse_reply_readlink(request, node.folder->view.linkTargetOf(node.item).c_str());
    });
}

/// One answer to a request for a folder's names. Places 0 and 1 are "." and "..".
class ListingPage {
public:
    ListingPage(fuse_req_t request, size_t size, off_t first)
        : m_request(request), m_buffer(size), m_first(first) {}

    /// The first place that is asked for, counted from the first real name.
    off_t firstName() const { return std::max<off_t>(m_first - 2, 0); }
    bool isFull() const { return m_isFull; }

    void add(off_t place, const std::string& name, const Node& node) {
        if (m_isFull || place < m_first)
            return;
        const fuse_entry_param entry = entryFor(m_request, node);
        const size_t room = m_buffer.size() - m_used;
        const size_t needed = fuse_add_direntry_plus(m_request, m_buffer.data() + m_used, room, name.c_str(),
                                                     &entry, place + 1);
        m_isFull = needed > room;
        m_used += m_isFull ? 0 : needed;
    }

    void send() const { fuse_reply_buf(m_request, m_buffer.data(), m_used); }

private:
    fuse_req_t m_request;
    std::vector<char> m_buffer;
    off_t m_first;
    size_t m_used = 0;
    bool m_isFull = false;
};

void listItems(const Node& node, ListingPage& page) {
    const FolderView& view = node.folder->view;
    const auto items = view.itemsIn(node.item);
    for (off_t index = page.firstName(); index < std::ssize(items) && !page.isFull(); ++index) {
        if (const ItemId item = items[index]; view.isShown(item))
            page.add(index + 2, std::string(view.nameOf(item)), {node.folder, node.shelf, item});
    }
}

void listShelves(const Shelves& shelves, ListingPage& page) {
    off_t place = 2;
    for (const auto& [name, shelf] : shelves.names()) {
        if (const Node child{shelves.at(shelf), shelf}; child.folder)
            page.add(place, name, child);
        ++place;
    }
}

void listFolder(fuse_req_t request, fuse_ino_t number, size_t size, off_t first, fuse_file_info* /*info*/) {
    serve(request, number, [&](const Node& node) {
        ListingPage page(request, size, first);
        page.add(0, ".", node);
        page.add(1, "..",
                 {node.folder, node.shelf, node.folder ? node.folder->view.parentOf(node.item) : node.item});
        if (node.folder)
            listItems(node, page);
        else
            listShelves(serverOf(request).shelves, page);
        page.send();
    });
}

bool comesFromThisProcess(fuse_req_t request) {
    return access(("/proc/self/task/" + std::to_string(fuse_req_ctx(request)->pid)).c_str(), F_OK) == 0;
}

void closeFile(FileServer& server, const FileServer::OpenFile* file) {
    --file->folder->openFiles;
    file->folder->noteUse();
    const std::lock_guard lock(server.mutex);
    server.openFiles.erase(file);
}

MutableBytes threadBuffer(size_t size) {
    thread_local PageBuffer buffer;
    buffer.reserve(size);
    return {buffer.data(), size};
}

void openFile(fuse_req_t request, fuse_ino_t number, fuse_file_info* info) {
    serve(request, number, [&](const Node& node) {
        using enum RandomReader::Sharing;
        node.folder->noteOpened(node.item);
        auto open = std::make_unique<FileServer::OpenFile>();
        open->folder = node.folder;
        open->file = node.folder->reader->open(node.folder->view.entryOf(node.item));
        // Our own threads stay with the kernel's cache: a direct read cannot be killed, and would outlive the
        // thread that is to answer it.
        const RandomReader::Sharing sharing = open->file->sharing();
        info->direct_io = sharing == Never && !comesFromThisProcess(request) ? 1 : 0;
        open->isVerified = sharing == Always;
        info->noflush = 1;
        const FileServer::OpenFile* const handle = open.get();
        info->fh = reinterpret_cast<uintptr_t>(handle);
        FileServer& server = serverOf(request);
        {
            const std::lock_guard lock(server.mutex);
            if (sharing != Always)
                server.cachedVerified.erase(number);
            info->keep_cache = server.cachedVerified.contains(number) ? 1 : 0;
            server.openFiles.emplace(handle, std::move(open));
        }
        ++node.folder->openFiles;
        if (fuse_reply_open(request, info) != 0)
            closeFile(server, handle);
    });
}

const FileServer::OpenFile* handleIn(const fuse_file_info& info) {
    return std::bit_cast<const FileServer::OpenFile*>(static_cast<uintptr_t>(info.fh));
}

void readFile(fuse_req_t request, fuse_ino_t number, size_t size, off_t offset, fuse_file_info* info) {
    serve(request, number, [&](const Node&) {
        const MutableBytes buffer = threadBuffer(size);
        const size_t count =
            handleIn(*info)->file->read(static_cast<u64>(offset), buffer, Waiter(request).control);
        fuse_reply_buf(request, reinterpret_cast<const char*>(buffer.data()), count);
    });
}

void releaseFile(fuse_req_t request, fuse_ino_t number, fuse_file_info* info) {
    FileServer& server = serverOf(request);
    if (const std::lock_guard lock(server.mutex); handleIn(*info)->isVerified)
        server.cachedVerified.insert(number);
    closeFile(server, handleIn(*info));
    fuse_reply_err(request, 0);
}

void describeSize(fuse_req_t request, fuse_ino_t number) {
    serve(request, number, [&](const Node& node) {
        struct statvfs status{};
        status.f_bsize = status.f_frsize = 4 * KiB;
        status.f_namemax = NameRules().longestName;
        status.f_blocks = node.folder ? divideRoundingUp(node.folder->totalSize, status.f_frsize) : 0;
        status.f_files = node.folder ? node.folder->view.size() : 0;
        fuse_reply_statfs(request, &status);
    });
}

void initialise(void* /*server*/, fuse_conn_info* connection) {
    // Always with attributes, which spares a request for each file. Nothing changes, so none needs checking.
    connection->want &= ~unsigned{FUSE_CAP_READDIRPLUS_AUTO | FUSE_CAP_AUTO_INVAL_DATA};
    connection->want |= connection->capable & (FUSE_CAP_READDIRPLUS | FUSE_CAP_CACHE_SYMLINKS);
    // The kernel reads ahead in the background, and goes on waiting for that after the reader has died. With
    // its usual limit of 12, a few who wait for a decoder would hold up all others.
    connection->max_background = connection->congestion_threshold = FileServer::mostRequests / 2;
}

} // namespace

FileServer::FileServer(const Shelves& served, pid_t barredThread)
    : shelves(served), barred(barredThread), umask(currentUmask()), started{time(nullptr)} {}

FileServer::~FileServer() = default;

const fuse_lowlevel_ops& FileServer::operations() {
    static const fuse_lowlevel_ops table = [] {
        fuse_lowlevel_ops filled{};
        filled.init = initialise;
        filled.lookup = lookUp;
        filled.getattr = getAttributes;
        filled.readlink = readLink;
        filled.readdirplus = listFolder;
        filled.open = openFile;
        filled.read = readFile;
        filled.release = releaseFile;
        filled.statfs = describeSize;
        return filled;
    }();
    return table;
}

} // namespace rarebit::mount
