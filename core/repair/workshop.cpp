#include "core/repair/workshop.h"

#include "core/base/error.h"
#include "core/base/storage.h"

#include <cerrno>

namespace rarebit {

Workshop::Workshop(const Folder& destination)
    : m_destination(destination), m_name(Folder::temporaryName()), m_folder(make()) {}

Workshop::~Workshop() {
    for (const std::string& name : diskStorage()->list(m_folder.path()))
        m_folder.remove(name, false);
    m_destination.remove(m_name, true);
}

Folder Workshop::make() const {
    m_destination.makeFolder(m_name, 0700);
    return m_destination.openFolder(m_name);
}

std::unique_ptr<OutputFile> Workshop::begin(const std::string& name) const {
    return std::make_unique<OutputFile>(m_folder, name, 0666);
}

void Workshop::end(OutputFile& file, const std::string& name) {
    file.finish();
    file.publish(name, true);
}

void Workshop::requireFree(const std::string& name) const {
    if (m_destination.inspect(name))
        fail({.kind = ErrorKind::CannotCreate, .file = m_destination.pathOf(name), .systemCode = EEXIST});
}

std::vector<std::string> Workshop::publish(const std::vector<std::string>& names) const {
    for (const std::string& name : names)
        requireFree(name);
    std::vector<std::string> paths;
    for (const std::string& name : names) {
        if (!m_folder.move(name, m_destination, name, false))
            requireFree(name);
        paths.push_back(m_destination.pathOf(name));
    }
    return paths;
}

} // namespace rarebit
