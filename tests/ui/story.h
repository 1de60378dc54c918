#pragma once

#include "tests/ui/driver.h"

#include <random>
#include <set>

namespace rarebit::testing {

/// A random user extracts random archives through the real tasks and dialogs, and meddles with the disk
/// meanwhile. It throws as soon as a promise is broken.
class Story {
public:
    explicit Story(unsigned seed);

    void play();
    /// What was set up, chosen and meddled with.
    const std::string& log() const { return m_log; }
    size_t trashedCount() const;

private:
    struct Download {
        Files files;                    ///< As they are once it is complete.
        std::set<std::string> contents; ///< No two entries of a story have the same.
        bool isComplete = true;
        bool isDamaged = false;
        bool holdsMore = false;
        bool isTrashed = false;
    };

    bool oneIn(unsigned count) { return m_random() % count == 0; }
    template <typename Range> auto anyOf(const Range& range) {
        return *std::next(std::begin(range), static_cast<std::ptrdiff_t>(m_random() % std::size(range)));
    }
    std::string newContents();
    void addDownload(const std::string& stem);
    void writeOwnFile(const std::string& path);
    void note(const std::string& event) { m_log += event + "; "; }

    void chooseOptions();
    void answer(QWidget& dialog, ui::TaskQueue& queue);
    void meddle();

    std::set<std::string> contentsOnDisk() const;
    void checkThatNothingIsLost();
    void checkStatus(int status) const;

    std::mt19937 m_random;
    Scratch m_scratch;
    std::vector<Download> m_downloads;
    ui::Paths m_selected;
    std::set<std::string> m_ownContents; ///< Of the user's own files.
    std::set<std::string> m_givenUp;     ///< What the user has deleted, overwritten or chosen to replace.
    std::string m_log;
    unsigned m_contentsCount = 0;
    int m_stepsLeft = 14;
    bool m_trashes = false;
    bool m_replacesUnasked = false;
    bool m_replacesAllSinceTrash = false;
};

} // namespace rarebit::testing
