#include "core/archive/entry_reader.h"
#include "core/report/integrity_export.h"
#include "tests/harness/harness.h"

#include <set>

namespace rarebit::testing {

/// Salvage, injected faults, and the property that damage never passes for data.
class DamageTest : public QObject {
    Q_OBJECT

    struct Reading {
        Files verified;
        bool anyError = false;
    };

    static Reading readAll(const Files& files, const std::string& name,
                           const std::shared_ptr<Keyring>& keyring) {
        JobControl control;
        Questions nobody;
        Job job(control, nobody);
        Reading reading;
        try {
            const auto archive = openArchive(
                name, {.storage = std::make_shared<MemoryStorage>(files), .keyring = keyring}, job);
            reading.anyError = !archive->info().problems.empty();
            EntryReader reader(archive, job);
            for (EntryId id = 0; id < archive->size(); ++id) {
                Collector sink;
                if (archive->entry(id).hasContents() && reader.read(id, sink))
                    reading.anyError = true;
                else
                    reading.verified[std::string(archive->path(id))] = sink.bytes;
            }
        } catch (const Failure&) {
            reading.anyError = true;
        }
        return reading;
    }

    /// Before RAR 5, an archive that is cut at one of these looks like a shorter one.
    static std::set<u64> endsOfBlocks(const Blueprint& blueprint, const std::string& volume) {
        const u8* const bytes = asBytes(volume).data();
        std::set<u64> ends;
        if (blueprint.container == Container::Rar14) {
            for (u64 at = load<u16>(bytes + 4); at < volume.size();
                 at += load<u16>(bytes + at + 10) + u64{load<u32>(bytes + at)})
                ends.insert(at);
        } else if (blueprint.container == Container::Rar4 && blueprint.headerPassword.empty()) {
            for (u64 at = 7; at < volume.size();) {
                const bool hasData = (bytes[at + 4] & 0x80) != 0;
                ends.insert(at += load<u16>(bytes + at + 5) + u64{hasData ? load<u32>(bytes + at + 7) : 0});
            }
        } else if (blueprint.container == Container::Rar4) {
            Rig rig(blueprint, {samplePassword});
            ends.insert(7 + load<u16>(bytes + 12));
            for (EntryId id = 0; id < rig.open().size(); ++id)
                ends.insert(rig.open().entry(id).dataOffset + rig.open().entry(id).packedSize);
        }
        return ends;
    }

    static Blueprint threeFiles(Container container) {
        return {.container = container,
                .members = {{.name = "first", .contents = randomBytes(1, 100)},
                            {.name = "second", .contents = "middle" + randomBytes(2, 100)},
                            {.name = "third", .contents = randomBytes(3, 100)}}};
    }

    static Blueprint manyFiles() {
        Blueprint blueprint{.members = compressedRun(Codec::Rar50, {randomScript(Codec::Rar50, 1, 600'000),
                                                                    randomScript(Codec::Rar50, 2, 9000)})};
        for (u32 i = 0; i < 6; ++i)
            blueprint.members.push_back({.name = "d/s" + std::to_string(i),
                                         .contents = randomBytes(i, size_t{i} * 70'000),
                                         .password = i % 2 == 0 ? "p" : ""});
        return blueprint;
    }

private slots:
    void anyCutOrFlipGivesTheRightDataOrAnError_data() {
        QTest::addColumn<int>("index");
        int index = 0;
        for (const Sample& sample : sampleArchives())
            QTest::newRow(sample.name.c_str()) << index++;
    }

    void anyCutOrFlipGivesTheRightDataOrAnError() {
        QFETCH(const int, index);
        const Blueprint blueprint = sampleArchives().at(static_cast<size_t>(index)).blueprint;
        const Files whole = assembleFiles(blueprint);
        const auto keyring = std::make_shared<Keyring>();
        keyring->add(makeSecret(samplePassword));
        const auto& [name, bytes] = *whole.begin();
        const Reading sound = readAll(whole, name, keyring);
        QVERIFY(!sound.anyError && !sound.verified.empty());

        const auto isRight = [&](const auto& file) {
            // RAR 1.4 has no header checksums: it vouches for contents, but not for names.
            return std::ranges::any_of(sound.verified, [&](const auto& good) {
                return blueprint.container == Container::Rar14
                           ? good.second == file.second || file.second.empty()
                           : good == file;
            });
        };
        const std::set<u64> ends = endsOfBlocks(blueprint, bytes);
        for (size_t offset = 0; offset < bytes.size(); offset += 1 + (offset < 200 ? 0 : offset % 5)) {
            for (const bool cut : {true, false}) {
                Files files = whole;
                files[name] = cut ? bytes.substr(0, offset) : flipped(bytes, offset);
                const Reading reading = readAll(files, name, keyring);
                const bool mayLookWhole = cut ? ends.contains(offset)
                                              : blueprint.container == Container::Rar14 &&
                                                    reading.verified.size() == sound.verified.size();
                QVERIFY2(std::ranges::all_of(reading.verified, isRight),
                         qPrintable(QString("wrong data at %1").arg(offset)));
                QVERIFY2(reading.anyError || reading.verified == sound.verified || mayLookWhole,
                         qPrintable(QString("silent loss at %1").arg(offset)));
            }
        }
    }

    void aTruncatedArchiveGivesItsCompleteEntries() {
        for (const Container container : {Container::Rar14, Container::Rar4, Container::Rar5}) {
            const std::string bytes = assemble(threeFiles(container));
            Rig rig(Files{{"a.rar", bytes.substr(0, bytes.find("middle") + 6)}});
            QCOMPARE(rig.extract({.keepBroken = true}), "truncated second:truncated second:kept_broken");
            QCOMPARE(rig.extracted(), (Files{{"first", randomBytes(1, 100)}, {"second", "middle"}}));
        }
    }

    void theScanGoesOnAfterADamagedHeader() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            // The lost entry is itself an archive, whose entries must not be taken for ours.
            Blueprint blueprint = threeFiles(container);
            blueprint.members[1].contents =
                assemble({.container = container, .members = {{.name = "inner", .contents = "x"}}});
            const std::string bytes = assemble(blueprint);
            for (const size_t width : {1, 24}) {
                Rig rig(Files{{"a.rar", flipped(bytes, bytes.find("second") + 1 - width, width)}});
                QCOMPARE(rig.test(), "damaged_header");
                QCOMPARE(rig.listing(), "first third");
            }
            Rig mainHeader(Files{{"a.rar", flipped(bytes, 9, 6)}});
            QCOMPARE(mainHeader.test(), "damaged_header");
            QCOMPARE(mainHeader.listing(), "first second third");
        }
    }

    void solidEntriesAreJudgedByTheirOwnChecksums() {
        for (const Codec codec : {Codec::Rar50, Codec::Rar70}) {
            auto members = compressedRun(codec, {{literals(randomBytes(1, 300))},
                                                 {literals(randomBytes(2, 300))},
                                                 {match(100, 600)},
                                                 {match(100, 300)},
                                                 {match(50, 800)}});
            members[1].stream = flipped(members[1].stream, 1);
            members[4].checksum = ChecksumKind::None;
            Rig rig({.members = members});
            QCOMPARE(rig.extract(), "1:bad_block_header 3:checksum_mismatch 4:depends_on_damage");
            QCOMPARE(rig.extracted(), expectedTree({members[0], members[2]}));
        }
    }

    void aVolumeThatCannotBeOpenedDoesNotMakeLaterFilesDamaged() {
        Rig rig({.members = compressedRun(Codec::Rar50, {{literals(randomBytes(1, 900))}, {match(90, 400)}}),
                 .bytesPerVolume = 500});
        rig.open();
        rig.storage->files.erase("a.part1.rar");
        QCOMPARE(rig.test(), "0:cannot_open 1:cannot_open");
    }

    void shortReadsChangeNothing() {
        Rig rig(manyFiles(), {"p"});
        rig.storage->onRead = [](u64 offset, size_t size) {
            return std::min<size_t>(size, 1 + offset % 977);
        };
        QCOMPARE(rig.extract(), "");
        QCOMPARE(rig.extracted(), expectedTree(manyFiles().members));
    }

    void aFaultOrACancelAtAnyReadLeavesOnlyWholeFiles() {
        const Blueprint blueprint = manyFiles();
        const Files expected = expectedTree(blueprint.members);
        const Files archive = assembleFiles(blueprint);
        for (const Category fault : {Category::Read, Category::Cancelled}) {
            for (int failing = 0;; ++failing) {
                Rig rig(archive, {"p"});
                rig.open();
                std::atomic<int> reads = 0;
                rig.storage->onRead = [&](u64, size_t size) {
                    if (reads++ == failing)
                        fault == Category::Read ? fail({.kind = ErrorKind::ReadFailed, .systemCode = EIO})
                                                : rig.control.cancel();
                    return size;
                };
                rig.extract();
                QVERIFY(std::ranges::includes(expected, rig.extracted()));
                if (reads <= failing) {
                    QVERIFY(failing > 5);
                    break;
                }
                QVERIFY(std::ranges::all_of(rig.report.problems, [&](const Error& problem) {
                    return categoryOf(problem.kind) == fault;
                }));
                // A read that only times the disk may fail without harm.
                QVERIFY(!rig.report.problems.empty() || rig.extracted() == expected);
            }
        }
    }

    void anArchiveThatShrinksOrVanishesIsAnErrorButNotDamage() {
        Rig rig(threeFiles(Container::Rar5));
        rig.open();
        rig.storage->onRead = [](u64 offset, size_t size) { return offset > 250 ? 0 : size; };
        QCOMPARE(rig.test(), "third:file_changed");
        rig.storage->files.clear();
        QCOMPARE(rig.test(), "first:cannot_open second:cannot_open third:cannot_open");
    }

    void theIntegrityReportSaysWhatIsWrongAndStaysInert() {
        Rig rig({.members = {{.name = "=cmd|\"x\"", .contents = "x", .crc = 0xAB},
                             {.name = "bare\n", .contents = "y", .checksum = ChecksumKind::None}}});
        const IntegrityReport integrity = checkIntegrity(rig.select(), rig.job);
        QCOMPARE(integrity.outcome, IntegrityReport::Outcome::Damaged);
        StringSink csv(MiB);
        writeIntegrityCsv(integrity, {}, csv);
        const QList<QByteArray> rows = QByteArray::fromStdString(csv.take()).split('\n');
        QVERIFY2(rows[1].startsWith(
                     "\"'=cmd|\"\"x\"\"\",\"checksum_mismatch\",\"a.rar\",\"000000ab\",\"8cdc1683\""),
                 rows[1]);
        QVERIFY2(rows[2].startsWith("\"bare\\x0a\",\"no_checksum\""), rows[2]);
        QCOMPARE(checkIntegrity(rig.select({"bare*"}), rig.job).outcome,
                 IntegrityReport::Outcome::Unverifiable);
    }
};

const bool damageSuite = registerSuite<DamageTest>();

} // namespace rarebit::testing

#include "damage_test.moc"
