#include "core/base/disk_head.h"
#include "tests/harness/harness.h"

namespace rarebit::testing {

/// On a disk that seeks slowly, a job reads forward. The tests count seeks, and time nothing.
class SeeksTest : public QObject {
    Q_OBJECT

    /// One head, and perhaps the system's cache before it.
    struct SlowDisk : Rig {
        explicit SlowDisk(const Blueprint& blueprint) : Rig(blueprint) {
            job.threads = 8;
            storage->onRead = [this](u64 offset, size_t size) {
                const std::lock_guard lock(mutex);
                if (badSector >= offset && badSector - offset < size)
                    fail({.kind = ErrorKind::ReadFailed, .systemCode = EIO});
                if (!hasCache || !isCached(offset, size))
                    readFromDisk(offset, size);
                return size;
            };
        }

        bool isCached(u64 offset, size_t size) {
            bool hasAll = true;
            for (u64 page = offset / 4096; page * 4096 < offset + size; ++page)
                hasAll = !pages.insert(page).second && hasAll;
            return hasAll;
        }

        void readFromDisk(u64 offset, size_t size) {
            const bool isFar = std::max(offset, head) - std::min(offset, head) > 512 * KiB;
            seeks += isFar ? 1 : 0;
            bytesFromDisk += size;
            head = offset + size;
            std::this_thread::sleep_for(std::chrono::microseconds((isFar ? 40'000 : 0) + size / 150));
        }

        std::mutex mutex;
        bool hasCache = false;
        u64 badSector = ~u64{0};
        std::set<u64> pages;
        u64 head = 0;
        int seeks = 0;
        u64 bytesFromDisk = 0;
    };

    static Blueprint filesOf(u32 count, size_t size) {
        Blueprint blueprint;
        for (u32 number = 0; number < count; ++number)
            blueprint.members.push_back(fileNamed(std::to_string(number), randomBytes(number, size)));
        return blueprint;
    }

private slots:
    void workersDoNotFightOverTheHead() {
        // The buffer is an eighth of the limit: larger than all the files, and smaller than one.
        for (const u64 memoryLimit : {1 * GiB, 16 * MiB}) {
            const Blueprint blueprint = filesOf(6, 3 * MiB);
            SlowDisk disk(blueprint);
            disk.job.memoryLimit = memoryLimit;
            disk.open();
            disk.seeks = 0;
            QCOMPARE(disk.extract(), "");
            QVERIFY(disk.extracted() == expectedTree(blueprint.members));
            QVERIFY2(disk.seeks <= 8, std::to_string(disk.seeks).c_str());
            QVERIFY(disk.bytesFromDisk < 24 * MiB);
        }
    }

    void workersThatWaitForMemoryHoldUpNobody() {
        Blueprint blueprint;
        for (u32 number = 0; number < 4; ++number) {
            blueprint.members.push_back(
                compressedRun(Codec::Rar50, {{literals(randomBytes(number, 3 * MiB))}}).front());
            blueprint.members.back().name = std::to_string(number);
        }
        SlowDisk disk(blueprint);
        disk.job.memoryLimit = 5 * MiB;
        QCOMPARE(disk.test(), "");
    }

    void aBadSectorCostsOnlyItsEntry() {
        SlowDisk disk(filesOf(10, 700 * KiB));
        disk.badSector = 750 * KiB;
        QCOMPARE(disk.test(), "1:read_failed");
    }

    void aScanBeforeAFullReadJumpsOnlyWhereThereIsNoCache() {
        for (const bool hasCache : {true, false}) {
            SlowDisk disk(filesOf(30, 1 * MiB));
            disk.hasCache = hasCache;
            disk.options.isAboutToBeRead = [](std::string_view) { return true; };
            QCOMPARE(disk.test(), "");
            QCOMPARE(disk.seeks < 15, hasCache);
            QVERIFY(disk.bytesFromDisk < (hasCache ? 33 : 45) * MiB);
            QCOMPARE(disk.control.progress().total, 30 * MiB);
        }
    }

    void aScanJumpsOverWhatIsNotWanted() {
        SlowDisk disk(filesOf(10, 1 * MiB));
        disk.options.isAboutToBeRead = [](std::string_view path) { return path == "7"; };
        disk.open();
        QCOMPARE(disk.bytesFromDisk / MiB, 1U);
    }

    void readersTakeTurnsInLongStretches() {
        DiskHead head;
        head.noteSlowSeeks();
        std::mutex mutex;
        std::string order;
        const auto read = [&](char file) {
            for (u64 piece = 0; piece < 100; ++piece) {
                const DiskHead::Turn turn(head, {static_cast<u64>(file), piece * MiB}, MiB);
                std::this_thread::sleep_for(std::chrono::milliseconds(2));
                const std::lock_guard lock(mutex);
                if (!order.ends_with(file))
                    order += file;
            }
        };
        std::thread other(read, 'a');
        read('b');
        other.join();
        QVERIFY2(order.size() > 2 && order.size() < 50, order.c_str());
    }
};

const bool seeksSuite = registerSuite<SeeksTest>();

} // namespace rarebit::testing

#include "seeks_test.moc"
