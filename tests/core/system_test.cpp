#include "confine/destination.h"
#include "core/base/cgroup.h"
#include "core/base/spill_file.h"
#include "tests/harness/harness.h"

namespace rarebit::testing {

class SystemTest : public QObject {
    Q_OBJECT

    static std::pair<u64, u64> limitsOf(const Files& files) {
        const Scratch root;
        root.write(files);
        const CgroupLimits limits = readCgroupLimits(root.path());
        return {limits.memory, limits.cores};
    }

private slots:
    void whoAwaitsATaskRunsNoneThatMayWait() {
        struct Nap final : HelperPool::Task {
            void run() noexcept override {
                runner = std::this_thread::get_id();
                std::this_thread::sleep_for(std::chrono::milliseconds(100));
            }
            bool mayWait() const override { return true; }
            std::atomic<std::thread::id> runner{};
        };
        Nap ours;
        Nap foreign;
        HelperPool pool;
        pool.startHelpers(2);
        pool.offer(ours);
        while (ours.runner.load() == std::thread::id())
            std::this_thread::yield();
        pool.offer(foreign);
        pool.complete(ours);
        pool.withdraw(foreign);
        QVERIFY(foreign.runner.load() != std::this_thread::get_id());
    }

    void theTightestGroupOnTheWayUpCounts() {
        QCOMPARE(limitsOf({{"proc/self/cgroup", "0::/slice/unit\n"},
                           {"sys/fs/cgroup/slice/unit/memory.max", "max\n"},
                           {"sys/fs/cgroup/slice/unit/cpu.max", "250000 100000\n"},
                           {"sys/fs/cgroup/slice/memory.max", "536870912\n"},
                           {"sys/fs/cgroup/slice/cpu.max", "max 100000\n"}}),
                 (std::pair<u64, u64>(512 * MiB, 3)));
    }

    void aContainerSeesOnlyTheTopOfTheOldHierarchy() {
        QCOMPARE(
            limitsOf({{"proc/self/cgroup", "4:memory:/docker/a\n3:cpuset:/\n2:cpu,cpuacct:/docker/a\n0::/\n"},
                      {"sys/fs/cgroup/memory/memory.limit_in_bytes", "1073741824\n"},
                      {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "50000\n"},
                      {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000\n"}}),
            (std::pair<u64, u64>(GiB, 1)));
        QCOMPARE(limitsOf({}), std::pair(~u64{0}, ~u64{0}));
    }

    void aConfinedThreadStillHasScratchRoomAndBindsNoOther() {
        if (!confine::canLimitFiles())
            QSKIP("The kernel has no Landlock.");
        const Scratch scratch;
        scratch.write({{"out", "/"}});
        const auto canMake = [&](const char* name) {
            return QFile(scratch.qtPath(name)).open(QIODevice::WriteOnly);
        };
        const auto [inside, outside, spilled] = confine::runWritingBelow(scratch.path("out"), [&] {
            SpillFile spill(SpillFile::Need::Essential);
            spill.append(std::vector<u8>(5 * MiB, 7));
            std::array<u8, 1> last{};
            spill.read(5 * MiB - 1, last);
            return std::tuple(canMake("out/f"), canMake("f"), last[0]);
        });
        QVERIFY(inside && !outside && spilled == 7 && canMake("later"));
        QCOMPARE(scratch.tree("out"), (Files{{"f", ""}}));
    }
};

const bool systemSuite = registerSuite<SystemTest>();

} // namespace rarebit::testing

#include "system_test.moc"
