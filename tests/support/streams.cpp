#include "tests/support/streams.h"

#include "tests/support/stream_writer.h"

#include <algorithm>
#include <random>

namespace rarebit::testing {
namespace {

/// Runs scripts the plain way, byte by byte, as the reference for the decoders.
class Expander {
public:
    explicit Expander(bool rar5) : m_rar5(rar5) {}

    std::string expand(const Script& script) {
        const size_t start = m_history.size();
        std::vector<Filter> filters;
        for (const Step& step : script) {
            if (step.kind == Step::Kind::Filter) {
                filters.push_back(step.filter);
                filters.back().start += m_history.size() - start;
                filters.back().rar5 = m_rar5;
            } else {
                apply(step);
            }
        }
        std::string contents = m_history.substr(start);
        for (const Filter& filter : filters) {
            const std::string_view range = std::string_view(contents).substr(
                std::min<size_t>(filter.start, contents.size()), filter.length);
            std::vector<u8> bytes(range.begin(), range.end());
            std::vector<u8> scratch;
            applyFilter(filter, bytes, scratch);
            contents.replace(std::min<size_t>(filter.start, contents.size()), bytes.size(), asText(bytes));
        }
        return contents;
    }

private:
    void apply(const Step& step) {
        m_history += step.text;
        if (step.kind == Step::Kind::Match || step.kind == Step::Kind::Reuse) {
            const auto rank = static_cast<std::ptrdiff_t>(step.kind == Step::Kind::Match ? 3 : step.distance);
            std::rotate(m_recent.begin(), m_recent.begin() + rank, m_recent.begin() + rank + 1);
            m_recent[0] = step.kind == Step::Kind::Match ? step.distance : m_recent[0];
            m_length = step.length;
            copy();
        }
        for (u64 i = 0; step.kind == Step::Kind::Repeat && i < step.length; ++i)
            copy();
    }

    void copy() {
        const bool inRange = m_recent[0] != 0 && m_recent[0] <= m_history.size();
        for (u64 i = 0; i < m_length; ++i)
            m_history += inRange ? m_history[m_history.size() - m_recent[0]] : '\0';
    }

    bool m_rar5;
    std::string m_history;
    std::array<u64, 4> m_recent{};
    u64 m_length = 0;
};

} // namespace

std::vector<Packed> packRun(Codec codec, const std::vector<Script>& members, bool withContents) {
    const std::unique_ptr<StreamWriter> writer = makeStreamWriter(codec);
    Expander expander(codec >= Codec::Rar50);
    std::vector<Packed> run;
    run.reserve(members.size());
    for (const Script& script : members)
        run.push_back({writer->write(script), withContents ? expander.expand(script) : ""});
    return run;
}

std::string randomBytes(u32 seed, size_t size) {
    std::mt19937 random(seed);
    std::string bytes(size, '\0');
    std::ranges::generate(bytes, [&] { return static_cast<char>(random() >> 11); });
    return bytes;
}

Script randomScript(Codec codec, u32 seed, size_t size, u64 reach) {
    std::mt19937 random(seed);
    // Small values are likelier, as in real data, but every magnitude turns up.
    const auto skewed = [&](u64 limit) {
        const u64 bound = std::min(limit, u64{2} << random() % std::bit_width(limit));
        return random() % bound;
    };
    const u64 longest = codec >= Codec::Rar50 ? 4090 : 250;
    Script script{literals(randomBytes(seed, 20)), match(5, 3), match(6, 20), match(7, 1), match(8, 17)};
    u64 lastLength = 8;
    for (u64 produced = 46; produced < size;) {
        const u64 choice = random() % 1000;
        const u64 length = 5 + skewed(choice % 16 == 0 ? longest : 40);
        if (choice < 300) {
            script.push_back(literals(randomBytes(static_cast<u32>(random()), 1 + skewed(40))));
            produced += script.back().text.size();
        } else if (choice < 306) {
            script.push_back(choice < 303 || codec < Codec::Rar50 ? newCodes() : newBlock());
        } else if (choice < 360) {
            script.push_back(repeat());
            produced += lastLength;
        } else {
            script.push_back(choice < 500 && codec != Codec::Rar20
                                 ? reuse(length, choice % 4)
                                 : match(length, 1 + skewed(std::min(produced, reach))));
            produced += lastLength = length;
        }
    }
    return script;
}

} // namespace rarebit::testing
