#include "core/report/integrity_export.h"

#include "core/report/listing.h"
#include "core/text/utf8.h"

#include <algorithm>

namespace rarebit {
namespace {

std::string csvCell(std::string_view text) {
    const size_t first = text.find_first_not_of(' ');
    // Spreadsheets run cells that start with these, also in their full-width forms; a quote mark stops that.
    const std::string_view start = first == std::string_view::npos ? "" : text.substr(first);
    const bool isFormula = std::ranges::any_of(std::array{"=", "+", "-", "@", "＝", "＋", "－", "＠"},
                                               [&](const char* sign) { return start.starts_with(sign); });
    std::string cell = isFormula ? "\"'" : "\"";
    for (const char character : text)
        cell.append(character == '"' ? 2 : 1, character);
    return cell + '"';
}

void writeCsvRow(Sink& sink, std::string_view path, const char* result, const Error* problem,
                 const Wording& wording) {
    const bool mismatch = problem != nullptr && problem->kind == ErrorKind::ChecksumMismatch;
    std::string row = csvCell(visibleText(path));
    for (const std::string& cell : {std::string(result), problem != nullptr ? visibleText(problem->file) : "",
                                    mismatch ? problem->expected : "", mismatch ? problem->text : "",
                                    problem != nullptr ? wording.describe(*problem) : ""})
        row += ',' + csvCell(cell);
    sink.write(asBytes(row + "\r\n"));
}

void writeRecoveryJson(JsonWriter& json, const RecoveryState& recovery) {
    json.beginObject("recovery");
    json.flag("present", recovery.isPresent());
    json.flag("record", recovery.hasRecord);
    json.number("recovery_volumes", recovery.recoveryVolumes);
    json.flag("intact", recovery.intact);
    json.number("damaged_blocks", recovery.damagedBlocks);
    json.number("mendable_blocks", recovery.mendableBlocks);
    json.number("lost_volumes", recovery.lostVolumes);
    if (recovery.enough)
        json.flag("enough", *recovery.enough);
    else
        json.null("enough");
    json.endObject();
}

} // namespace

void writeIntegrityText(const IntegrityReport& integrity, const Wording& wording, Sink& sink) {
    const auto writeLine = [&](const std::string& line) { sink.write(asBytes(line + '\n')); };
    writeLine(visibleText(integrity.archive->info().path));
    writeLine(wording.translate(outcomeLabel(integrity.outcome)));
    writeLine(wording.translate(recoveryLabel(integrity.recovery)));
    for (const Error& problem : integrity.archiveProblems)
        writeLine(wording.describe(problem));
    writeLine("");
    for (const EntryId id : integrity.tested) {
        writeLine(wording.translate(verdictLabel(integrity.report.verdicts[id])) + '\t' +
                  visibleText(integrity.archive->path(id)));
        if (const Error* problem = integrity.problemOf(id))
            writeLine('\t' + wording.describe(*problem) +
                      (problem->file.empty() ? "" : " (" + visibleText(fileNameOf(problem->file)) + ')'));
    }
}

void writeIntegrityJson(const IntegrityReport& integrity, Sink& sink) {
    const Wording english;
    JsonWriter json(sink);
    json.beginObject();
    json.number("format_version", integrityFormatVersion);
    json.text("archive", integrity.archive->info().path);
    json.text("verdict", outcomeCode(integrity.outcome));
    json.number("tested", integrity.tested.size());
    json.number("failed", integrity.failed.size());
    writeRecoveryJson(json, integrity.recovery);
    writeProblemsJson(json, integrity.archiveProblems);
    json.beginArray("entries");
    for (const EntryId id : integrity.tested) {
        json.beginObject();
        json.text("path", integrity.archive->path(id));
        json.text("result", verdictCode(integrity.report.verdicts[id]));
        if (const Error* problem = integrity.problemOf(id)) {
            json.text("code", codeOf(problem->kind));
            json.text("message", english.describe(*problem));
            if (!problem->file.empty())
                json.text("volume", problem->file);
            if (problem->kind == ErrorKind::ChecksumMismatch) {
                json.text("stored_checksum", problem->expected);
                json.text("computed_checksum", problem->text);
            }
        }
        json.endObject();
    }
    json.endArray();
    json.endObject();
}

void writeIntegrityCsv(const IntegrityReport& integrity, const Wording& wording, Sink& sink) {
    // The byte-order mark makes spreadsheets read it as UTF-8.
    sink.write(asBytes("\xEF\xBB\xBFpath,result,volume,stored_checksum,computed_checksum,message\r\n"));
    for (const Error& problem : integrity.archiveProblems)
        writeCsvRow(sink, "", codeOf(problem.kind), &problem, wording);
    for (const EntryId id : integrity.tested)
        writeCsvRow(sink, integrity.archive->path(id), verdictCode(integrity.report.verdicts[id]),
                    integrity.problemOf(id), wording);
}

} // namespace rarebit
