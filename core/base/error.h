#pragma once

#include "core/base/bytes.h"

#include <exception>
#include <new>
#include <optional>
#include <string>

namespace rarebit {

using EntryId = u32;

/// Groups errors that are treated alike. See CategoryTraits.
enum class Category : u8 {
    Notice,
    NotFound,
    Unsupported,
    Damage,
    MissingVolume,
    Password,
    Memory,
    Read,
    Open,
    Create,
    Write,
    Usage,
    Cancelled,
};

enum class ErrorKind : u8 {
    Cancelled,
    CannotOpen,
    ReadFailed,
    FileChanged,
    CannotCreate,
    CannotMount,
    WriteFailed,
    NotEnoughSpace,
    FileTooLarge,
    OutOfMemory,
    DictionaryOverLimit,
    UnknownEncoding,

    NotRar,
    EmptyFile,
    AllZeros,
    WebPage,
    OtherFormat,
    RecoveryVolume,
    NoMatch,
    TextNotFound,

    NewerFormat,
    UnsupportedMethod,
    UnsupportedCipher,
    UnsupportedFilter,
    UnsupportedLink,
    DictionaryTooLarge,
    TooManyKeyRounds,
    TooManyCostlyKeys,
    CommentTooLarge,
    PathTooLong,
    PathTooDeep,
    TooManyEntries,
    TooManyFolders,
    TooManyVolumes,
    MissingLibrary,

    Truncated,
    DamagedHeader,
    TooManyDamagedHeaders,
    DamagedComment,
    DamagedVolume,
    BadBlockHeader,
    BadCode,
    BadFilter,
    DataEndsEarly,
    DataTooLong,
    ChecksumMismatch,
    DependsOnDamage,
    MissingSource,

    MissingVolume,
    ForeignVolume,
    VolumesOnPipe,
    VolumeInDoubt,
    VolumeUnderOtherName,

    PasswordNeeded,
    WrongPassword,
    PasswordOrDamage,
    DamageOrPassword,

    SkippedExisting,
    Renamed,
    UnsafeLink,
    KeptBroken,
    MetadataNotRestored,
    DatesNotKept,

    NoRecoveryData,
    RecoveryDamaged,
    RecoveryShowsDamage,
    TooManyDamagedBlocks,
    TooManyLostVolumes,
    StillDamaged,
    RepairUntested,

    OutputChanged,
    NotAllExtracted,
    Unverifiable,
    HoldsStreams,
    HoldsOtherData,
    SharedVolume,
    ChangedSinceRead,
    InUse,
    CannotTrash,
    LeftInTrash,

    OtherArchiveNotSearched,
    InnerArchiveTooDeep,
    InnerArchiveTooLarge,

    QuickOpenDisagrees,
    NotAsListed,
};

/// A problem as a value. Which fields count depends on the kind: see its message in messages.cpp.
struct Error {
    ErrorKind kind = ErrorKind::Cancelled;
    std::string file{}; ///< The volume, or the file on disk.
    std::string text{};
    std::string expected{};
    u64 number = 0;
    u64 limit = 0;
    int systemCode = 0;
    std::optional<EntryId> entry{};
    std::string entryPath{};
};

Category categoryOf(ErrorKind kind);

struct CategoryTraits {
    int gravity = 0; ///< When a job meets several categories, the gravest decides its outcome.
    int exitStatus = 0;
    /// It is a verdict on the archive's bytes or key, and not on the machine that reads them.
    bool concernsTheData = false;
    /// Trying again can succeed though the archive stays as it is: the user may give a password, or reconnect
    /// a drive.
    bool mayPass = false;
};
const CategoryTraits& traitsOf(Category category);
inline const CategoryTraits& traitsOf(const Error& error) {
    return traitsOf(categoryOf(error.kind));
}

/// Whether something that was asked for has not been done. Nothing means that there was no problem.
inline bool isFailure(std::optional<Category> category) {
    return category && category != Category::Notice;
}
inline bool isFailure(const Error& problem) {
    return isFailure(categoryOf(problem.kind));
}
std::optional<Category> graverOf(std::optional<Category> a, std::optional<Category> b);

/// The kind's stable name in JSON.
const char* codeOf(ErrorKind kind);
/// The kind's English message, with {placeholders}.
const char* messageOf(ErrorKind kind);

/// A full disk or a closed pipe: every later write would fail the same way.
bool endsAllWriting(const Error& error);

inline bool isDamageOrLoss(const Error& problem) {
    return categoryOf(problem.kind) == Category::Damage ||
           categoryOf(problem.kind) == Category::MissingVolume;
}

/// Carries an Error up to the entry or job that it ends. Catch it only where a cancel ends too.
class Failure : public std::exception {
public:
    explicit Failure(Error error) : m_error(std::move(error)) {}
    const Error& error() const { return m_error; }
    Category category() const { return categoryOf(m_error.kind); }
    const char* what() const noexcept override { return codeOf(m_error.kind); }

private:
    Error m_error;
};

/// Any failure but a cancel. Catch this to go on afterwards.
class Fault final : public Failure {
public:
    using Failure::Failure;
};

[[noreturn, gnu::cold]] void fail(ErrorKind kind);
[[noreturn, gnu::cold]] void fail(Error error);
/// Fails with the current errno.
[[noreturn, gnu::cold]] void failSystem(ErrorKind kind, const std::string& file);

/// The error of the exception being handled. Rethrows what is neither a Failure nor lack of memory.
Error currentError();

/// Runs `work`, and returns the Fault or the lack of memory that stopped it.
template <typename Work> std::optional<Error> faultOf(Work work) {
    try {
        work();
        return std::nullopt;
    } catch (const Fault& fault) {
        return fault.error();
    } catch (const std::bad_alloc&) {
        return Error{.kind = ErrorKind::OutOfMemory};
    }
}

} // namespace rarebit
