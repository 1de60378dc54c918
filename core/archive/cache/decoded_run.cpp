#include "core/archive/cache/decoded_run.h"

#include "core/checksum/crc.h"

#include <algorithm>

namespace rarebit {

const Error* DecodedRun::errorOf(size_t member) const {
    const auto found = errors.find(member);
    return found != errors.end() ? &found->second : nullptr;
}

DecodedRun::Location DecodedRun::locate(size_t member, std::optional<u64> offset) const {
    using enum Location::Kind;
    if (!offset || member >= starts.size())
        return {hasEnded(member) ? BeyondEnd : NotYet};
    const u64 position = saturatingAdd(starts[member], *offset);
    const u64 end = hasEnded(member) ? starts[member + 1] : ~u64{0};
    const u64 index = position / BlockCache::blockSize;
    const u64 within = position % BlockCache::blockSize;
    if (position >= end)
        return {BeyondEnd};
    if (index >= blocks.size() || within >= blocks[index].size)
        return {NotYet};
    return {InBlock, position, std::min(end - position, blocks[index].size - within)};
}

bool DecodedRun::admit(size_t index, Bytes bytes, u32 crc) {
    if (index < blocks.size())
        return blocks[index].crc == crc && blocks[index].size == bytes.size();
    blocks.push_back({crc, static_cast<u32>(bytes.size())});
    // The last block before a missing volume was a short one.
    if (index < servedBefore.size() &&
        (servedBefore[index].size > bytes.size() ||
         crc32(bytes.first(servedBefore[index].size)) != servedBefore[index].crc)) {
        divergedAt = stream;
        servedBefore.clear();
    }
    return true;
}

void DecodedRun::startAfresh(u64 newStream) {
    for (const std::shared_ptr<RunPass>& pass : std::exchange(passes, {}))
        pass->stop();
    while (!blocks.empty() && blocks.back().bytesRead == 0)
        blocks.pop_back();
    servedBefore.resize(std::max(servedBefore.size(), blocks.size()));
    std::ranges::copy(std::exchange(blocks, {}), servedBefore.begin());
    stream = newStream;
    starts = {0};
    errors.clear();
}

void RunPass::answerWaiting(const DecodedRun& run, const BlockCache::Contents& newest) {
    using enum DecodedRun::Location::Kind;
    std::erase_if(waiting, [&](Request* request) {
        const DecodedRun::Location location = run.locate(request->member, request->offset);
        if (location.kind == NotYet || (location.kind == InBlock && location.position >= published))
            return false;
        if (location.kind == InBlock && newest && location.position + newest->size() >= published) {
            request->block = newest;
            wanted = std::max(wanted, location.position);
        }
        request->isAnswered = true;
        request->answered.notify_one();
        return true;
    });
}

void RunPass::stop(const std::optional<Error>& failure) {
    isStopped = true;
    for (Request* request : std::exchange(waiting, {})) {
        request->failure = failure;
        request->isAnswered = true;
        request->answered.notify_one();
    }
    mayGoOn.notify_one();
}

} // namespace rarebit
