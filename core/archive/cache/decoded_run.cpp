#include "core/archive/cache/decoded_run.h"

#include <algorithm>

namespace rarebit {

RunPass::Place RunPass::placeOf(const Request& request) const {
    const size_t member = request.member;
    const Place unknown{over ? Place::Kind::BeyondEnd : Place::Kind::NotYet};
    if (request.buffer.empty())
        return hasEnded(member) ? Place{Place::Kind::BeyondEnd} : unknown;
    if (member >= starts.size())
        return unknown;
    const u64 position = saturatingAdd(starts[member], request.offset);
    const u64 end = hasEnded(member) ? starts[member + 1] : ~u64{0};
    if (position >= end)
        return {Place::Kind::BeyondEnd};
    if (position >= published)
        return unknown;
    return {Place::Kind::InBlock, position,
            std::min({request.buffer.size(), std::min(end, published) - position,
                      BlockCache::blockSize - position % BlockCache::blockSize})};
}

const Error* RunPass::errorOf(size_t member) const {
    if (const auto found = errors.find(member); found != errors.end())
        return &found->second;
    return failure && !hasEnded(member) ? &*failure : nullptr;
}

void RunPass::answerWaiting(Bytes newestBlock) {
    std::erase_if(waiting, [&](Request* request) {
        const Place place = placeOf(*request);
        if (place.kind == Place::Kind::NotYet)
            return false;
        if (place.kind == Place::Kind::InBlock) {
            std::memcpy(request->buffer.data(), newestBlock.data() + place.position % BlockCache::blockSize,
                        place.count);
            request->count = place.count;
            wanted = std::max(wanted, place.position);
        }
        request->answered = true;
        request->changed.notify_one();
        return true;
    });
}

} // namespace rarebit
