#include "core/base/cgroup.h"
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
};

const bool systemSuite = registerSuite<SystemTest>();

} // namespace rarebit::testing

#include "system_test.moc"
