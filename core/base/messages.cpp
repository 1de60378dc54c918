#include "core/base/error.h"
#include "core/base/translatable.h"

#include <algorithm>
#include <array>

namespace rarebit {
namespace {

struct Message {
    ErrorKind kind;
    Category category;
    const char* code;
    const char* text;
};

using K = ErrorKind;
using C = Category;

constexpr auto messages = std::to_array<Message>({
    {K::Cancelled, C::Cancelled, "cancelled", RAREBIT_TEXT("Core", "Cancelled.")},
    {K::CannotOpen, C::Open, "cannot_open", RAREBIT_TEXT("Core", "Cannot open {file}: {system}.")},
    {K::ReadFailed, C::Read, "read_failed", RAREBIT_TEXT("Core", "Cannot read {file}: {system}.")},
    {K::FileChanged, C::Read, "file_changed",
     RAREBIT_TEXT("Core", "{file} changed while it was being read.")},
    {K::CannotCreate, C::Create, "cannot_create", RAREBIT_TEXT("Core", "Cannot create {file}: {system}.")},
    {K::CannotMount, C::Create, "cannot_mount", RAREBIT_TEXT("Core", "Cannot mount: {file}: {system}.")},
    {K::WriteFailed, C::Write, "write_failed", RAREBIT_TEXT("Core", "Cannot write {file}: {system}.")},
    {K::NotEnoughSpace, C::Write, "not_enough_space",
     RAREBIT_TEXT("Core", "Not enough space in {file}: {size} needed, {sizeLimit} free.")},
    {K::FileTooLarge, C::Write, "file_too_large",
     RAREBIT_TEXT("Core",
                  "The file has {size}, but {file} is on a FAT disk, which takes only files below 4 GiB.")},
    {K::OutOfMemory, C::Memory, "out_of_memory", RAREBIT_TEXT("Core", "There is not enough memory.")},
    {K::DictionaryOverLimit, C::Memory, "dictionary_over_limit",
     RAREBIT_TEXT("Core", "Unpacking needs {size} of memory; the limit is {sizeLimit}.")},
    {K::UnknownEncoding, C::Usage, "unknown_encoding", RAREBIT_TEXT("Core", "Unknown encoding: {text}.")},

    {K::NotRar, C::NotFound, "not_rar", RAREBIT_TEXT("Core", "{file} is not a RAR archive.")},
    {K::EmptyFile, C::NotFound, "empty_file", RAREBIT_TEXT("Core", "{file} is empty, not a RAR archive.")},
    {K::AllZeros, C::NotFound, "all_zeros",
     RAREBIT_TEXT(
         "Core",
         "{file} holds only zeros where a RAR archive would begin. Its download may not have finished.")},
    {K::WebPage, C::NotFound, "web_page",
     RAREBIT_TEXT("Core", "{file} is a saved web page, not a RAR archive. Try the download again.")},
    {K::OtherFormat, C::NotFound, "other_format",
     RAREBIT_TEXT("Core", "{file} is in {text} format, not a RAR archive.")},
    {K::RecoveryVolume, C::NotFound, "recovery_volume",
     RAREBIT_TEXT("Core", "{file} is a recovery volume. Open one of the .rar volumes of its set.")},
    {K::NoMatch, C::NotFound, "no_match", RAREBIT_TEXT("Core", "Nothing in the archive matches {text}.")},
    {K::TextNotFound, C::NotFound, "text_not_found", RAREBIT_TEXT("Core", "The text {text} was not found.")},

    {K::NewerFormat, C::Unsupported, "newer_format",
     RAREBIT_TEXT("Core", "{file} is in a RAR format newer than this program reads.")},
    {K::UnsupportedMethod, C::Unsupported, "unsupported_method",
     RAREBIT_TEXT("Core", "The compression method is unknown (version {number}).")},
    {K::UnsupportedCipher, C::Unsupported, "unsupported_cipher",
     RAREBIT_TEXT("Core", "The encryption method is unknown.")},
    {K::UnsupportedFilter, C::Unsupported, "unsupported_filter",
     RAREBIT_TEXT("Core", "The data needs a filter program that RAR itself never writes.")},
    {K::UnsupportedLink, C::Unsupported, "unsupported_link",
     RAREBIT_TEXT("Core", "This kind of link is unknown.")},
    {K::DictionaryTooLarge, C::Memory, "dictionary_too_large",
     RAREBIT_TEXT("Core", "The dictionary of {size} is beyond the limit of {sizeLimit}.")},
    {K::TooManyKeyRounds, C::Unsupported, "too_many_key_rounds",
     RAREBIT_TEXT("Core", "The key takes 2^{number} rounds to derive; the limit is 2^{limit}.")},
    {K::TooManyCostlyKeys, C::Unsupported, "too_many_costly_keys",
     RAREBIT_TEXT("Core",
                  "The keys of {file} and the volumes before it take more than 2^{limit} rounds to derive.")},
    {K::CommentTooLarge, C::Notice, "comment_too_large",
     RAREBIT_TEXT("Core", "A comment was left out: comments are limited to {sizeLimit}.")},
    {K::PathTooLong, C::Unsupported, "path_too_long",
     RAREBIT_TEXT("Core", "The path is longer than the limit of {limit} bytes.")},
    {K::PathTooDeep, C::Unsupported, "path_too_deep",
     RAREBIT_TEXT("Core", "The path is deeper than the limit of {limit} folders.")},
    {K::TooManyEntries, C::Unsupported, "too_many_entries",
     RAREBIT_TEXT("Core", "The archive has more entries than the limit of {limit}.")},
    {K::TooManyFolders, C::Unsupported, "too_many_folders",
     RAREBIT_TEXT("Core", "The archive has more folders than the limit of {limit}.")},
    {K::TooManyVolumes, C::Unsupported, "too_many_volumes",
     RAREBIT_TEXT("Core", "The archive has more volumes than the limit of {limit}.")},
    {K::MissingLibrary, C::Unsupported, "missing_library",
     RAREBIT_TEXT("Core", "This needs the library {text}, which could not be loaded.")},

    {K::Truncated, C::Damage, "truncated",
     RAREBIT_TEXT("Core", "{file} is cut short: it ends at byte {number}.")},
    {K::DamagedHeader, C::Damage, "damaged_header",
     RAREBIT_TEXT("Core", "{file} has a damaged header at byte {number}. Entries may be missing.")},
    {K::TooManyDamagedHeaders, C::Damage, "too_many_damaged_headers",
     RAREBIT_TEXT("Core", "Reading stopped after {limit} problems.")},
    {K::DamagedComment, C::Damage, "damaged_comment",
     RAREBIT_TEXT("Core", "A comment in {file} is damaged.")},
    {K::DamagedVolume, C::Damage, "damaged_volume", RAREBIT_TEXT("Core", "The data in {file} is damaged.")},
    {K::BadBlockHeader, C::Damage, "bad_block_header",
     RAREBIT_TEXT("Core", "The data is damaged: a block header is invalid.")},
    {K::BadCode, C::Damage, "bad_code",
     RAREBIT_TEXT("Core", "The data is damaged: it holds an invalid code.")},
    {K::BadFilter, C::Damage, "bad_filter",
     RAREBIT_TEXT("Core", "The data is damaged: a filter is invalid or too large.")},
    {K::DataEndsEarly, C::Damage, "data_ends_early",
     RAREBIT_TEXT("Core", "The data is damaged: it ends too early.")},
    {K::DataTooLong, C::Damage, "data_too_long",
     RAREBIT_TEXT("Core", "The data is damaged: it is longer than its stated size.")},
    {K::ChecksumMismatch, C::Damage, "checksum_mismatch",
     RAREBIT_TEXT("Core", "The checksum does not match: stored {expected}, computed {text}.")},
    {K::DependsOnDamage, C::Damage, "depends_on_damage",
     RAREBIT_TEXT("Core", "It depends on damaged data before it, and has no checksum of its own.")},
    {K::MissingSource, C::Damage, "missing_source",
     RAREBIT_TEXT("Core", "It refers to {text}, which is no earlier file of the archive.")},

    {K::MissingVolume, C::MissingVolume, "missing_volume",
     RAREBIT_TEXT("Core", "The volume {file} is missing.")},
    {K::ForeignVolume, C::MissingVolume, "foreign_volume",
     RAREBIT_TEXT("Core", "{file} is not volume {number} of this archive.")},
    {K::VolumesOnPipe, C::MissingVolume, "volumes_on_pipe",
     RAREBIT_TEXT("Core", "The archive has other volumes, but a pipe carries only one. Open it as a file.")},
    {K::VolumeInDoubt, C::MissingVolume, "volume_in_doubt",
     RAREBIT_TEXT("Core", "No checksum confirms which of these is volume {number}, if any: {text}. To use "
                          "one, rename it to {file}.")},
    {K::VolumeUnderOtherName, C::Notice, "volume_under_other_name",
     RAREBIT_TEXT("Core", "{file} was used as volume {number}.")},

    {K::PasswordNeeded, C::Password, "password_needed", RAREBIT_TEXT("Core", "A password is needed.")},
    {K::WrongPassword, C::Password, "wrong_password", RAREBIT_TEXT("Core", "The password is wrong.")},
    {K::PasswordOrDamage, C::Password, "wrong_password_or_damage",
     RAREBIT_TEXT("Core", "The password is wrong, or the data is damaged.")},
    {K::DamageOrPassword, C::Damage, "damage_or_other_password",
     RAREBIT_TEXT("Core", "The data is damaged, or this entry has a different password.")},

    {K::SkippedExisting, C::Notice, "skipped_existing",
     RAREBIT_TEXT("Core", "Skipped: a file of this name exists.")},
    {K::Renamed, C::Notice, "renamed", RAREBIT_TEXT("Core", "Saved as {text}.")},
    {K::UnsafeLink, C::Notice, "unsafe_link",
     RAREBIT_TEXT("Core", "Skipped: the link to {text} may lead outside the destination.")},
    {K::KeptBroken, C::Notice, "kept_broken", RAREBIT_TEXT("Core", "The damaged file was kept as {text}.")},
    {K::MetadataNotRestored, C::Notice, "metadata_not_restored",
     RAREBIT_TEXT("Core", "The owner could not be restored: {system}.")},
    {K::DatesNotKept, C::Notice, "dates_not_kept",
     RAREBIT_TEXT("Core",
                  "The file system did not keep the date of {file}. Items with a wrong date: {number}.")},

    {K::NoRecoveryData, C::Damage, "no_recovery_data",
     RAREBIT_TEXT("Core", "{file} has no usable recovery record or recovery volumes.")},
    {K::RecoveryDamaged, C::Notice, "recovery_damaged",
     RAREBIT_TEXT("Core", "The recovery data in {file} is damaged.")},
    {K::RecoveryShowsDamage, C::Damage, "recovery_shows_damage",
     RAREBIT_TEXT("Core", "The recovery data shows damage in {file}.")},
    {K::TooManyDamagedBlocks, C::Damage, "too_many_damaged_blocks",
     RAREBIT_TEXT("Core", "{file} has too much damage. Damaged blocks: {number}; mendable: {limit}.")},
    {K::TooManyLostVolumes, C::Damage, "too_many_lost_volumes",
     RAREBIT_TEXT(
         "Core",
         "Too many volumes are lost. Missing or damaged: {number}; usable recovery volumes: {limit}.")},
    {K::StillDamaged, C::Damage, "still_damaged",
     RAREBIT_TEXT("Core", "The repaired copy still has damage.")},
    {K::RepairUntested, C::Notice, "repair_untested",
     RAREBIT_TEXT(
         "Core", "The repaired copy matches its recovery data, but not all of its entries could be tested.")},

    {K::OutputChanged, C::Notice, "output_changed",
     RAREBIT_TEXT("Core", "{text} is no longer as it was extracted.")},
    {K::NotAllExtracted, C::Notice, "not_all_extracted",
     RAREBIT_TEXT("Core", "Not all of it was extracted.")},
    {K::Unverifiable, C::Notice, "unverifiable",
     RAREBIT_TEXT("Core", "{text} has no checksum to verify it by.")},
    {K::HoldsStreams, C::Notice, "holds_streams",
     RAREBIT_TEXT("Core", "It holds NTFS streams or extended attributes, which are not extracted.")},
    {K::HoldsOtherData, C::Notice, "holds_other_data",
     RAREBIT_TEXT("Core", "{file} holds {size} of other data, which is not extracted.")},
    {K::SharedVolume, C::Notice, "shared_volume", RAREBIT_TEXT("Core", "{file} is also needed by {text}.")},
    {K::ChangedSinceRead, C::Notice, "changed_since_read",
     RAREBIT_TEXT("Core", "{file} has been changed or moved since it was read.")},
    {K::InUse, C::Notice, "in_use",
     RAREBIT_TEXT("Core", "{file} is in use by a window, a task or another program.")},
    {K::CannotTrash, C::Notice, "cannot_trash",
     RAREBIT_TEXT("Core", "{file} could not be moved to the trash: {text}")},
    {K::LeftInTrash, C::Notice, "left_in_trash",
     RAREBIT_TEXT("Core", "Only some of its files could be moved to the trash. Restore {text} from there.")},

    {K::OtherArchiveNotSearched, C::Notice, "other_archive",
     RAREBIT_TEXT("Core", "It is an archive of type {text}. Only RAR archives are searched inside.")},
    {K::InnerArchiveTooDeep, C::Notice, "inner_archive_too_deep",
     RAREBIT_TEXT("Core", "It is an archive more than {limit} archives deep, and was not searched inside.")},
    {K::InnerArchiveTooLarge, C::Notice, "inner_archive_too_large",
     RAREBIT_TEXT("Core", "It is an archive beyond the limit of {sizeLimit}, and was not searched inside.")},

    {K::QuickOpenDisagrees, C::Notice, "quick_open_disagrees",
     RAREBIT_TEXT(
         "Core",
         "The quick-open record of {file} disagrees with its real headers. The real headers were used.")},
    {K::NotAsListed, C::Damage, "not_as_listed",
     RAREBIT_TEXT("Core", "This is not the file that the quick-open record of {file} lists.")},
});

constexpr bool inKindOrder() {
    size_t position = 0;
    return std::ranges::all_of(
        messages, [&](const Message& row) { return static_cast<size_t>(row.kind) == position++; });
}
static_assert(inKindOrder() && messages.back().kind == K::NotAsListed);

} // namespace

Category categoryOf(ErrorKind kind) {
    return messages.at(static_cast<size_t>(kind)).category;
}

const char* codeOf(ErrorKind kind) {
    return messages.at(static_cast<size_t>(kind)).code;
}

const char* messageOf(ErrorKind kind) {
    return messages.at(static_cast<size_t>(kind)).text;
}

} // namespace rarebit
