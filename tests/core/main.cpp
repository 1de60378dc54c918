#include "tests/harness/harness.h"

#include <sys/stat.h>

int main(int argc, char** argv) {
    umask(022);
    qputenv("TZ", "UTC");
    qputenv("LC_ALL", "C.UTF-8");
    const QCoreApplication application(argc, argv);
    return rarebit::testing::runSuite(argc, argv);
}
