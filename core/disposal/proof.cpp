#include "core/disposal/proof.h"

#include "core/archive/surplus.h"
#include "core/base/file_use.h"
#include "core/disposal/own_files.h"

#include <algorithm>

namespace rarebit {
namespace {

void failUnlessAllWasWritten(const Archive& archive, const Report& report) {
    if (isFailure(worstOf(archive.info().problems)) || isFailure(worstOf(report.problems)))
        fail(ErrorKind::NotAllExtracted);
    for (EntryId id = 0; id < archive.size(); ++id) {
        // Without paths, no folder is made.
        if (archive.entry(id).type == EntryType::Directory)
            continue;
        if (!isSound(report.verdicts[id]) || id >= report.written.size() ||
            report.written[id].kind == WrittenItem::Kind::Nothing)
            fail(ErrorKind::NotAllExtracted);
        if (report.verdicts[id] == Verdict::NoChecksum)
            fail({.kind = ErrorKind::Unverifiable, .text = std::string(archive.path(id))});
    }
}

void failIfChanged(const DiskState* asRead) {
    if (const std::optional<std::string> changed = asRead != nullptr ? asRead->changedFile() : std::nullopt)
        fail({.kind = ErrorKind::ChangedSinceRead, .file = *changed});
}

void failIfItHoldsMore(const Archive& archive, const JobControl& control) {
    const ArchiveInfo& info = archive.info();
    if (info.streamCount > 0)
        fail(ErrorKind::HoldsStreams);
    if (info.unknownDataSize > 0)
        fail({.kind = ErrorKind::HoldsOtherData, .file = info.path, .number = info.unknownDataSize});
    for (const Volume& volume : info.volumes) {
        if (const auto [before, behind] = surplusOf(archive, volume, control); before + behind > 0)
            fail({.kind = ErrorKind::HoldsOtherData, .file = volume.path, .number = before + behind});
    }
}

/// Reads back the items that look different from `seen`, or have not been seen, and notes how they looked.
void readBack(const Report& report, std::vector<std::optional<DiskItem>>& seen, JobControl& control) {
    WrittenItemChecker disk(report.folder, control);
    for (size_t id = 0; id < report.written.size(); ++id) {
        const WrittenItem& item = report.written[id];
        if (item.kind == WrittenItem::Kind::Nothing)
            continue;
        const std::optional<DiskItem> now = disk.find(item);
        if (const bool isUntouched = now && now == std::exchange(seen[id], now); isUntouched)
            continue;
        if (const std::optional<Error> difference = disk.differenceIn(item))
            fail(*difference);
    }
}

} // namespace

std::vector<std::string> proveDispensable(const Archive& archive, const Report& report,
                                          const DisposalContext& context, JobControl& control) {
    failUnlessAllWasWritten(archive, report);
    failIfChanged(context.asRead);
    failIfItHoldsMore(archive, control);
    std::vector<std::optional<DiskItem>> seen(report.written.size());
    for (const WrittenItem& item : report.written)
        control.addWork(item.size);
    readBack(report, seen, control);
    std::vector<std::string> files = ownFilesOf(archive, control);
    // All that may have taken minutes.
    readBack(report, seen, control);
    const auto shared = std::ranges::find_first_of(files, context.otherArchives);
    if (const std::optional<std::string> used =
            shared != files.end() ? *shared : FileUse::findAmong(files, context.askers))
        fail({.kind = ErrorKind::InUse, .file = *used});
    control.checkpoint();
    failIfChanged(context.asRead);
    return files;
}

} // namespace rarebit
