#include "core/report/search_results.h"

#include "core/report/listing.h"
#include "core/text/utf8.h"
#include "core/text/wording.h"

namespace rarebit {

void writeHitsText(const Archive& archive, std::span<const EntryHit> hits, Sink& sink) {
    std::string text;
    for (const EntryHit& found : hits)
        text += visibleText(pathOfHit(archive, found)) + '\n';
    sink.write(asBytes(text));
}

void writeHitsJson(const Archive& archive, std::span<const EntryHit> hits, std::span<const Error> problems,
                   Sink& sink) {
    JsonWriter json(sink);
    json.beginObject();
    json.beginArray("matches");
    for (const EntryHit& found : hits) {
        const TextHit& hit = found.hit;
        json.beginObject();
        json.text("path", pathOfHit(archive, found));
        if (!hit.innerPath.empty())
            json.text("entry", archive.path(found.entry));
        json.number("offset", hit.offset);
        json.number("line", hit.line);
        json.text("encoding", hit.encoding);
        json.text("text", hit.before + hit.match + hit.after);
        json.endObject();
    }
    json.endArray();
    std::vector<Error> general;
    json.beginArray("not_searched");
    for (const Error& problem : problems) {
        if (!problem.entry) {
            general.push_back(problem);
            continue;
        }
        json.beginObject();
        json.text("path", problem.entryPath);
        json.text("code", codeOf(problem.kind));
        json.text("message", Wording().describe(problem));
        json.endObject();
    }
    json.endArray();
    writeProblemsJson(json, general);
    json.endObject();
}

} // namespace rarebit
