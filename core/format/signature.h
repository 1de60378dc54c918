#pragma once

#include "core/format/header_reader.h"

namespace rarebit {

inline constexpr std::string_view recoveryVolumeSignature = "Rar!\x1ARev";
inline constexpr size_t longestSignature = 8;
/// How much of a file's start tells its format.
inline constexpr size_t formatOpeningSize = 512;
inline constexpr u64 discMarkOffset = 32 * KiB;
/// A comment or a signature may follow the end of a ZIP archive.
inline constexpr size_t programEndSize = 64 * KiB;

struct Signature {
    Container container = Container::Rar5;
    u64 offset = 0; ///< The size of the self-extractor before it.

    u64 firstHeaderOffset() const;
    std::unique_ptr<HeaderReader> makeReader(BufferedInput& input) const;
};

/// The container whose signature these bytes start with.
std::optional<Container> containerAt(std::string_view bytes);
/// "ZIP", "gzip" and so on; empty if the file starts like no archive but a RAR.
std::string_view otherArchiveFormatOf(std::string_view start);
/// The same for the bytes from discMarkOffset on.
std::string_view discFormatOf(std::string_view bytes);
/// The same for a program, by its last programEndSize bytes.
std::string_view selfExtractorFormatOf(std::string_view end);
/// Whether a signature of RAR 1.5 or later stands anywhere in these bytes.
bool holdsRarSignature(std::string_view bytes);
/// Whether a file that starts with these four bytes can be a self-extractor.
bool looksLikeProgram(std::string_view start);

/// Finds where the archive starts. If there is none, fails with an error that says what the file is.
Signature findSignature(BufferedInput& input);

} // namespace rarebit
