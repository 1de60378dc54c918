#pragma once

#include "core/base/codec.h"
#include "core/base/stream.h"

#include <optional>

namespace rarebit {

/// The compressed members of one solid run, or a single independent one.
class RunInput {
public:
    struct Member {
        Codec codec = Codec::Unknown;
        std::optional<u64> size; ///< Unpacked, if the header knows it.
        bool hasData = true;
    };

    virtual ~RunInput() = default;
    virtual size_t memberCount() const = 0;
    virtual Member member(size_t index) const = 0;
    /// The member's packed bytes, valid until the next call. Members are opened in order, and
    /// possibly well before their turn to be decoded.
    virtual Source& open(size_t index) = 0;
};

} // namespace rarebit
