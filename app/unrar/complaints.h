#pragma once

#include "app/unrar/output.h"

/// Core's problems in the words that callers look for. Several ignore the exit status, so every failure must
/// have such words; where they leave out the cause, a line of our own follows.
namespace rarebit::unrar {

/// What has ended the whole command: a cancel, a list that cannot be read, or lack of memory.
void complainOfCommand(Output& output, const Error& error);
/// Why an archive could not be opened at all.
void complainOfOpening(Output& output, const Error& error, const std::string& archive, bool isListing);
/// One of the scan's, or of a whole job.
void complainOfArchive(Output& output, const Error& error, const Archive& archive);
/// `path` is where the entry was to go.
void complainOfEntry(Output& output, const Error& error, const Archive& archive, EntryId id,
                     const std::string& path);

/// For an archive whose headers cannot be read.
Container containerOf(const std::string& archive);

/// Whether a failure came before any of the entry's data was looked at, so that the entry gets no line.
bool precedesTheData(const Error& error, const Entry& entry);

} // namespace rarebit::unrar
