#include "core/codec/ppmd/ppmd_candidates.h"
#include "tests/harness/harness.h"

#include <numeric>
#include <random>

namespace rarebit::testing {

class PpmdTest : public QObject {
    Q_OBJECT

    /// Every byte once, in any order. Entries of the same kind follow them, as stale ones do in a model.
    static std::vector<PpmdEntry> shuffledEntries(std::mt19937& random) {
        std::vector<u8> symbols(256);
        std::iota(symbols.begin(), symbols.end(), u8{0});
        std::ranges::shuffle(symbols, random);
        std::vector<PpmdEntry> entries(256 + PpmdMemory::padding / sizeof(PpmdEntry));
        for (size_t i = 0; i < entries.size(); ++i)
            entries[i] = {symbols[i % 256], static_cast<u8>(124 - random() % 124),
                          static_cast<u32>(random())};
        return entries;
    }

    template <typename Candidates> static void checkEverySize() {
        std::mt19937 random(1);
        for (size_t count = 2; count <= 256; ++count) {
            std::vector<PpmdEntry> entries = shuffledEntries(random);
            std::vector<PpmdEntry> longer = entries;
            std::ranges::shuffle(std::span(longer).first(count), random);
            const auto excluded = std::span(longer).first(1 + random() % (count - 1));
            Candidates candidates;
            const u32 sum = candidates.gather(std::span(entries).first(count), excluded);
            u32 end = 0;
            for (PpmdEntry& entry : std::span(entries).first(count)) {
                if (std::ranges::any_of(excluded,
                                        [&](PpmdEntry other) { return other.symbol == entry.symbol; }))
                    continue;
                QCOMPARE(candidates.pick(end).entry, &entry);
                end += entry.frequency;
                QCOMPARE(candidates.pick(end - 1).entry, &entry);
                QCOMPARE(candidates.pick(end - 1).end, end);
            }
            QCOMPARE(sum, end);
        }
    }

private slots:
    void candidatesShareTheRangeInOrder() { checkEverySize<PpmdCandidates>(); }

    void soTheyDoInGroups() {
        if (cpuLevel() == CpuLevel::Portable)
            QSKIP("This processor has no AVX2.");
        checkEverySize<PpmdCandidatesAvx2>();
    }

    void aSearchIsNotMisledByOtherFields() {
        std::mt19937 random(2);
        std::vector<PpmdEntry> entries = shuffledEntries(random);
        for (PpmdEntry& entry : std::span(entries).first(256))
            QCOMPARE(entryWith(entry.symbol, entries.data()), &entry);
    }
};

const bool ppmdSuite = registerSuite<PpmdTest>();

} // namespace rarebit::testing

#include "ppmd_test.moc"
