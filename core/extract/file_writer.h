#pragma once

#include "core/extract/entry_receiver.h"
#include "core/extract/output_file.h"
#include "core/extract/output_tree.h"

namespace rarebit {

/// Which items are made from which entry's contents: its own file, and its hard links and copies.
struct Outputs {
    struct Use {
        EntryId source;
        EntryId entry;
        ItemId item;
        auto operator<=>(const Use&) const = default;
    };

    explicit Outputs(const OutputPlan& plan);
    std::span<const Use> of(EntryId source) const;

    std::vector<Use> uses;
    std::vector<bool> wanted;
    /// Symlinks wait until all files are written. Those whose target is their data get it from a worker.
    std::map<ItemId, std::string> linkTargets;
};

/// Writes each entry to a nameless file, and names it once it is verified.
class FileWriter final : public EntryReceiver, private EntrySink {
public:
    FileWriter(OutputTree& tree, Outputs& outputs, const JobControl& control)
        : m_tree(tree),
          m_outputs(outputs),
          m_control(control),
          m_cursor(tree.cursor()),
          m_otherCursor(tree.cursor()) {}

    EntrySink* begin(EntryId id) override;
    void end(EntryId id, const std::optional<Error>& error) override;
    bool isSlowPerEntry() const override { return true; }

private:
    struct Placed {
        ItemId item;
        std::string name;
    };

    void write(Bytes data) override;
    bool canRestart() const override { return true; }
    void restart() override;

    const Entry& entry(EntryId id) const { return m_tree.plan().tree().archive().entry(id); }
    std::string publish(OutputFile& file, const Outputs::Use& use, const Folder& folder, bool verified);
    std::string makeDuplicate(const OutputFile& original, const Outputs::Use& use, const Placed* twin,
                              bool verified);
    void makeFiles(OutputFile& file, std::span<const Outputs::Use> uses, const std::optional<Error>& damage);
    void noteLinkTarget(const Outputs::Use& link);
    void record(EntryId id, const std::optional<Error>& error);

    OutputTree& m_tree;
    Outputs& m_outputs;
    const JobControl& m_control;
    FolderCursor m_cursor;
    FolderCursor m_otherCursor;
    std::unique_ptr<OutputFile> m_file;
    std::string m_linkTarget;
    u64 m_crc = 0; ///< For the WrittenItem.
};

} // namespace rarebit
