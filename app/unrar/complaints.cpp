#include "app/unrar/complaints.h"

#include "core/archive/reading/password_policy.h"
#include "core/format/signature.h"
#include "core/report/exit_status.h"
#include "core/text/utf8.h"
#include "core/text/wording.h"

#include <system_error>

namespace rarebit::unrar {
namespace {

constexpr size_t nameColumns = 20;

std::string reasonOf(const Error& error) {
    return error.systemCode != 0 ? std::generic_category().message(error.systemCode)
                                 : "rarebit: " + Wording().describe(error);
}

void complainOfPassword(Output& output, const std::string& name, bool isCertain) {
    output.complain(isCertain ? "Incorrect password for " + name
                              : "Checksum error in the encrypted file " + name +
                                    ". Corrupt file or wrong password.");
}

/// For the causes that concern the disk or the machine. `path` stands in where the error names no file.
void complainOfSystem(Output& output, const Error& error, const std::string& path) {
    const Category category = categoryOf(error.kind);
    const bool isAboutArchive = category == Category::Open || category == Category::Read;
    const char* start = isAboutArchive ? "Cannot open " : "Cannot create ";
    if (category == Category::Write)
        start = "Write error in the file ";
    output.complain(start + visibleText(isAboutArchive || path.empty() ? error.file : path));
    output.complain(reasonOf(error));
    output.raise(static_cast<Status>(exitStatusOf(category)));
}

} // namespace

Container containerOf(const std::string& archive) {
    try {
        BufferedInput input(diskStorage()->open(archive));
        return findSignature(input).container;
    } catch (const Fault&) {
        return Container::Rar5; // A pipe, which cannot be read again.
    }
}

bool precedesTheData(const Error& error, const Entry& entry) {
    const Category category = categoryOf(error.kind);
    return entry.splitBefore || category == Category::Create || category == Category::Memory ||
           (category == Category::Password && !PasswordPolicy::lacksVerifier(entry));
}

void complainOfCommand(Output& output, const Error& error) {
    if (error.kind != ErrorKind::Cancelled)
        complainOfSystem(output, error, {});
    output.say("\nProgram aborted");
}

void complainOfOpening(Output& output, const Error& error, const std::string& archive, bool isListing) {
    const std::string name = visibleText(archive);
    switch (categoryOf(error.kind)) {
    case Category::Cancelled: return;
    case Category::Password:
        complainOfPassword(output, name, containerOf(archive) == Container::Rar5);
        output.raise(Status::Password);
        return;
    case Category::Open:
    case Category::Read:
        output.complain("Cannot open " + name + '\n' + reasonOf(error));
        output.raise(Status::NoFiles);
        return;
    default: break;
    }
    const bool isOtherFile = categoryOf(error.kind) == Category::NotFound;
    if (isOtherFile && (isListing || !asciiLowerCase(archive).ends_with(".rar"))) {
        output.say('\n' + name + " is not RAR archive");
    } else {
        output.complain("ERROR: Bad archive " + name);
        output.raise(isOtherFile ? Status::BadArchive
                                 : static_cast<Status>(exitStatusOf(categoryOf(error.kind))));
    }
    if (error.kind != ErrorKind::NotRar)
        output.remark(Wording().describe(error));
}

void complainOfArchive(Output& output, const Error& error, const Archive& archive) {
    const std::string file = visibleText(error.file.empty() ? archive.info().path : error.file);
    switch (categoryOf(error.kind)) {
    case Category::Cancelled: break;
    case Category::Notice: output.remark(Wording().describeWithEntry(error)); break;
    case Category::MissingVolume:
        output.complain("Cannot find volume " + file);
        if (error.kind != ErrorKind::MissingVolume)
            output.remark(Wording().describe(error));
        output.raise(Status::Open);
        break;
    case Category::Damage:
        output.complain(error.kind == ErrorKind::Truncated ? "Unexpected end of archive"
                                                           : file + " - the file header is corrupt");
        output.remark(Wording().describe(error));
        output.raise(Status::Damage);
        break;
    case Category::Write:
    case Category::Create:
    case Category::Read:
    case Category::Open: complainOfSystem(output, error, {}); break;
    default: complainOfOpening(output, error, archive.info().path, false); break;
    }
}

void complainOfEntry(Output& output, const Error& error, const Archive& archive, EntryId id,
                     const std::string& path) {
    const Entry& entry = archive.entry(archive.holderOf(id));
    const std::string name = visibleText(archive.path(id));
    const Category category = categoryOf(error.kind);
    if (entry.splitBefore) {
        output.complain("WARNING: You need to start extraction from a previous volume to unpack " + name);
        output.raise(Status::Open);
    } else if (category == Category::Password) {
        complainOfPassword(output, name, !PasswordPolicy::lacksVerifier(entry));
        // File Roller asks for a password only after this status. One that has opened other files was right.
        Error settled = error;
        settleDoubt(settled, archive, id);
        output.raise(isDamageOrLoss(settled) ? Status::Damage : Status::Password);
    } else if (isDamageOrLoss(error)) {
        output.complain(padded(name, nameColumns) + " - checksum error");
        // Ark stops only at these words.
        output.remark("CRC failed in " + name);
        output.raise(category == Category::Damage ? Status::Damage : Status::Open);
    } else {
        complainOfSystem(output, error, path);
    }
}

} // namespace rarebit::unrar
