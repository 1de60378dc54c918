#include "app/unrar/arguments.h"

#include "app/common/terminal.h"
#include "core/text/text_encoding.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <filesystem>
#include <map>

namespace rarebit::unrar {
namespace {

std::string withLastSlash(const std::string& folder) {
    return folder.empty() || folder.ends_with('/') ? folder : folder + '/';
}

/// They ask for what we do anyway, tune what we need not, or would only loosen containment.
bool isIgnored(std::string_view name) {
    constexpr auto whole =
        std::to_array<std::string_view>({"cfg-", "r", "r-", "r0", "mlp", "dh", "ol", "ola", "ow", "ep3"});
    constexpr auto starts = std::to_array<std::string_view>({"sc", "ts", "mt", "ri", "md", "me"});
    return std::ranges::count(whole, name) > 0 ||
           std::ranges::any_of(starts, [&](std::string_view start) { return name.starts_with(start); });
}

class Parser {
public:
    Parser(Request& request, const JobControl& control) : m_request(request), m_control(control) {}

    void parse(std::span<char*> words) {
        std::vector<std::string> others;
        bool takesSwitches = true;
        for (char* word : words) {
            const std::string_view text = word;
            if (takesSwitches && text == "--")
                takesSwitches = false;
            else if (!takesSwitches || !text.starts_with('-') || text.size() == 1)
                others.emplace_back(text);
            else if (!takeSwitch(word + 1) && m_request.unknownSwitch.empty())
                m_request.unknownSwitch = text.substr(1);
        }
        if (m_saysYes && m_request.overwrite == Overwrite::Ask)
            m_request.overwrite = Overwrite::Always;
        if (m_wantsOnlyWords || others.empty() || !m_request.unknownSwitch.empty())
            return;
        takeVerb(asciiLowerCase(others[0]));
        if (others.size() < 2 || m_request.verb == Verb::Unknown) {
            m_request.verb = Verb::Unknown;
            return;
        }
        m_request.archive = others[1];
        takeMasksAndDestination(std::span(others).subspan(2));
        for (const auto& [masks, word] : m_switchMasks)
            addMask(*masks, word, word.starts_with('@'));
    }

private:
    void takeVerb(const std::string& word) {
        const std::map<std::string, Verb> verbs{
            {"x", Verb::Extract}, {"e", Verb::Extract}, {"t", Verb::Test}, {"p", Verb::Print}};
        const std::map<std::string, ListForm> forms{{"", word == "v" ? ListForm::Long : ListForm::Short},
                                                    {"t", ListForm::Fields},
                                                    {"ta", ListForm::Fields},
                                                    {"b", ListForm::Bare}};
        m_request.verb = verbs.contains(word) ? verbs.at(word) : Verb::Unknown;
        if ((word.starts_with('l') || word.starts_with('v')) && forms.contains(word.substr(1))) {
            m_request.verb = Verb::List;
            m_request.form = forms.at(word.substr(1));
        }
        if (word == "e")
            m_request.pathChange = PathChange::DropAll;
    }

    void takeMasksAndDestination(std::span<const std::string> words) {
        std::string destination;
        for (const std::string& word : words) {
            std::error_code ignored;
            if (word.ends_with('/') ||
                (m_request.verb == Verb::Extract && destination.empty() && m_request.destination.empty() &&
                 std::filesystem::is_directory(word, ignored)))
                destination = withLastSlash(word);
            else
                addMask(m_request.masks, word, m_readsLists && word.starts_with('@'));
        }
        if (!destination.empty())
            m_request.destination = destination;
    }

    void addMask(Masks& masks, const std::string& word, bool isList) const {
        if (!isList) {
            masks.add(word);
            return;
        }
        const Secret file = cli::readSecretFile(word == "@" ? "-" : word.substr(1), m_control);
        const std::string wide(markedUtf16(asText(file)));
        const std::string text = wide.empty() ? std::string(asText(file)) : decodeText(asText(file), wide);
        // An empty list asks for nothing, where no mask at all would ask for everything.
        masks.add({});
        for (std::string_view rest = std::string_view(text).substr(text.starts_with("\xEF\xBB\xBF") ? 3 : 0);
             !rest.empty();) {
            std::string_view line = rest.substr(0, rest.find('\n'));
            rest.remove_prefix(std::min(line.size() + 1, rest.size()));
            line = line.substr(0, line.find_last_not_of(" \t\r") + 1);
            if (line.size() > 2 && line.starts_with('"') && line.ends_with('"'))
                line = line.substr(1, line.size() - 2);
            masks.add(std::string(line));
        }
    }

    bool takeSwitch(char* word) {
        const std::string name = asciiLowerCase(word);
        if (name.starts_with('p') || name.starts_with("hp")) {
            takePassword(word + (name.starts_with('p') ? 1 : 2));
            return true;
        }
        return takePlainSwitch(name) || takeSwitchWithValue(name, word) || isIgnored(name);
    }

    void takePassword(char* password) {
        const std::string_view text = password;
        m_request.asksPasswordFirst = text.empty();
        m_request.mayAskPassword = false;
        m_request.password = text.empty() || text == "-" ? std::nullopt : std::optional(makeSecret(text));
        if (m_request.password)
            wipe(password, text.size());
    }

    bool takePlainSwitch(const std::string& name) {
        Request& to = m_request;
        const std::map<std::string_view, Overwrite> overwrites{{"o", Overwrite::Ask},
                                                               {"o+", Overwrite::Always},
                                                               {"o-", Overwrite::Never},
                                                               {"or", Overwrite::Rename}};
        const std::map<std::string_view, std::pair<bool*, bool>> flags{
            {"y", {&m_saysYes, true}},
            {"kb", {&to.extraction.keepBroken, true}},
            {"ai", {&to.extraction.restoreModes, false}},
            {"tsm-", {&to.extraction.restoreTimes, false}},
            {"ts-", {&to.extraction.restoreTimes, false}},
            {"qo-", {&to.usesQuickOpen, false}},
            {"qo", {&to.usesQuickOpen, true}},
            {"qo+", {&to.usesQuickOpen, true}},
            {"ad", {&to.addsArchiveName, true}},
            {"v", {&to.listsAllVolumes, true}},
            {"vp", {&to.pausesAtVolumes, true}},
            {"ver", {&to.takesOldVersions, true}},
            {"@", {&m_readsLists, false}},
            {"@+", {&m_readsLists, true}},
            {"inul", {&to.quiet.everything, true}},
            {"ierr", {&to.quiet.allToErrors, true}},
            {"c-", {&to.quiet.comment, true}}};
        if (flags.contains(name))
            *flags.at(name).first = flags.at(name).second;
        else if (overwrites.contains(name))
            to.overwrite = overwrites.at(name);
        else if (name == "u" || name == "f")
            to.extraction.freshness = name == "u" ? Freshness::NewerOrAbsent : Freshness::Newer;
        else if (name == "ep" || name == "ep1")
            to.pathChange = name == "ep" ? PathChange::DropAll : PathChange::DropMaskFolder;
        else if (name == "?" || name == "iver")
            wantOnlyWords(name == "?" ? Verb::Help : Verb::Version);
        else
            return false;
        return true;
    }

    void wantOnlyWords(Verb verb) {
        m_request.verb = verb;
        m_wantsOnlyWords = true;
    }

    bool takeSwitchWithValue(std::string_view name, const std::string& word) {
        if (name.starts_with("id"))
            return takeQuietness(name.substr(2));
        if (name.starts_with("op") && name.size() > 2)
            m_request.destination = withLastSlash(word.substr(2));
        else if (name.starts_with("ap") || name.starts_with("ep4"))
            m_request.droppedPrefix = withLastSlash(word.substr(name.starts_with("ap") ? 2 : 3));
        else if ((name.starts_with('x') || name.starts_with('n')) && name.size() > 1)
            m_switchMasks.emplace_back(name.starts_with('x') ? &m_request.excluded : &m_request.required,
                                       word.substr(1));
        else
            return false;
        return true;
    }

    bool takeQuietness(std::string_view letters) {
        Quietness& quiet = m_request.quiet;
        const std::array flags{&quiet.banner, &quiet.allOk, &quiet.entries, &quiet.percentages,
                               &quiet.allButErrors};
        return std::ranges::all_of(letters, [&](char letter) {
            const size_t which = std::string_view("cdnpq").find(letter);
            if (which < flags.size())
                *flags.at(which) = true;
            return which < flags.size();
        });
    }

    Request& m_request;
    const JobControl& m_control;
    std::vector<std::pair<Masks*, std::string>> m_switchMasks;
    bool m_saysYes = false;
    bool m_readsLists = true;
    bool m_wantsOnlyWords = false;
};

} // namespace

void parseArguments(std::span<char*> words, Request& request, const JobControl& control) {
    Parser(request, control).parse(words);
}

std::string helpText() {
    return R"(
This is Rarebit )" RAREBIT_VERSION R"(, a free RAR reader that answers to the name and the
command line of another program, so that programs written for that one work.

  unrar COMMAND [SWITCH...] ARCHIVE [MASK...] [@LIST...] [FOLDER/]

Commands
  x, e         extract with folders, or without
  t            test
  p            write files to standard output
  l, v         list briefly, or with checksums; add t for fields, b for bare names

Choosing
  -xMASK       leave out          -nMASK       keep only
  -u           newer or new       -f           newer only
  -ver         old versions too   -v           list the following volumes too
  -qo-         read every real header, not the archive's index of them

Writing
  -o+, -o-     replace, skip      -or          write under a numbered name
  -y           answer yes         -kb          keep damaged files
  -opFOLDER    destination        -ad          in a folder named as the archive
  -ep          drop all folders   -ep1         drop the mask's folders
  -apFOLDER    drop that start    -ai, -tsm-   do not restore modes, times

Asking and telling
  -pTEXT, -p-  password, or none  -vp          ask before each further volume
  -idq, -inul  errors only, none  -c-          no comment

More is in the manual page, rarebit-unrar(1).
)";
}

} // namespace rarebit::unrar
