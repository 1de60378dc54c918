#include "tests/ui/story.h"

namespace rarebit::testing {

/// RAREBIT_STORIES sets how many are played.
class StoriesTest : public WindowFixture {
    Q_OBJECT

private slots:
    void nothingIsLostAndTheStatusIsTrue() {
        const auto count =
            static_cast<unsigned>(std::max(150, qEnvironmentVariableIntValue("RAREBIT_STORIES")));
        size_t trashed = 0;
        for (unsigned seed = 0; seed < count; ++seed) {
            Story story(seed);
            try {
                story.play();
            } catch (const std::runtime_error& broken) {
                QFAIL(("story " + std::to_string(seed) + " broke: " + broken.what() + ". " + story.log())
                          .c_str());
            }
            trashed += story.trashedCount();
            cleanup();
        }
        QVERIFY2(trashed > count / 4, "Too few archives reach the trash for the stories to say much.");
    }
};

const bool storiesSuite = registerSuite<StoriesTest>();

} // namespace rarebit::testing

#include "stories_test.moc"
