#include "core/base/limits.h"
#include "tests/harness/harness.h"

namespace rarebit::testing {

/// The limits on how many of a thing an archive may have, each from both sides.
class LimitsTest : public QObject {
    Q_OBJECT

    /// The header and data of a RAR 5 member.
    static std::string bytesOf(const Member& member) {
        const size_t endSize = rar5Header(5, 0, vint(0)).size();
        const std::string whole = assemble({.members = {member}});
        const size_t start = assemble({}).size() - endSize;
        return whole.substr(start, whole.size() - endSize - start);
    }

    static Files archiveRepeating(const std::string& bytes, u64 count) {
        std::string archive = assemble({});
        std::string middle;
        middle.reserve(bytes.size() * count);
        while (count-- > 0)
            middle += bytes;
        archive.insert(archive.size() - rar5Header(5, 0, vint(0)).size(), middle);
        return {{"a.rar", std::move(archive)}};
    }

    static bool hasProblem(const Archive& archive, ErrorKind kind) {
        return std::ranges::count(archive.info().problems, kind, &Error::kind) > 0;
    }

private slots:
    void entries() {
#ifdef RAREBIT_SANITIZED
        QSKIP("Sixteen million entries take too long under a sanitizer.");
#endif
        if (availableMemory() < 6 * GiB)
            QSKIP("This needs 3 GiB.");
        Rig rig(archiveRepeating(bytesOf(folder("d")), limits::entryCount + 1));
        QCOMPARE(rig.open().size(), limits::entryCount);
        QCOMPARE(codesOf(rig.open().info().problems), "too_many_entries");
    }

    void folders() {
        constexpr u64 depth = 256;
        Blueprint blueprint;
        for (u64 top = 0; top <= limits::folderCount / depth; ++top)
            blueprint.members.push_back(fileNamed(std::to_string(top) + repeated("/d", depth), ""));
        Rig rig(blueprint);
        const auto tree = rig.select().tree;
        std::string refusals;
        for (NodeId node = 0; node < tree->size(); ++node)
            refusals += tree->node(node).refused ? codesOf({tree->refusal(node)}) : "";
        QCOMPARE(refusals, "too_many_folders");
    }

    void damagedHeaders() {
        const std::string sound = bytesOf(folder("d"));
        for (const u64 count : {limits::scanProblemCount - 1, limits::scanProblemCount + 2}) {
            Rig rig(archiveRepeating(sound + sound + flipped(sound, 0), count));
            QCOMPARE(hasProblem(rig.open(), ErrorKind::TooManyDamagedHeaders),
                     count > limits::scanProblemCount);
            QVERIFY(rig.open().size() >= 2 * (limits::scanProblemCount - 1));
        }
    }

    void volumes() {
        const auto failureOfVolume = [](u64 number) {
            const std::string start = "Rar!\x1A\x07\x01\0"s + rar5Header(1, 0, vint(3) + vint(number));
            return Rig(Files{{"a.rar", start + bytesOf(fileNamed("f")) + rar5Header(5, 0, vint(0))}})
                .openFailure();
        };
        QCOMPARE(failureOfVolume(limits::volumeCount - 1), "");
        QCOMPARE(failureOfVolume(limits::volumeCount), "too_many_volumes");
    }

    void placesThatLinksPassThrough() {
        constexpr u64 depth = 2000;
        Blueprint blueprint;
        for (u64 link = 0; link < limits::linkPlaces / depth + 2; ++link)
            blueprint.members.push_back(
                symlinkTo(std::to_string(link), "to" + std::to_string(link) + repeated("/d", depth - 1)));
        Rig rig(blueprint);
        QVERIFY(rig.extract().ends_with(":unsafe_link"));
        const size_t made = rig.extracted().size();
        QVERIFY(made >= limits::linkPlaces / depth - 2 && made < blueprint.members.size());
    }
};

const bool limitsSuite = registerSuite<LimitsTest>();

} // namespace rarebit::testing

#include "limits_test.moc"
