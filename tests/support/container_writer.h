#pragma once

#include "tests/support/assembler.h"

#include <memory>

namespace rarebit::testing {

/// The part of a member's packed data that goes into one volume.
struct Piece {
    std::string_view data;
    bool before = false;
    bool after = false;
};

/// Writes one container's headers. Each call adds to the volume that it is given.
class ContainerWriter {
public:
    virtual ~ContainerWriter() = default;
    /// The member's data as it is stored: packed and encrypted.
    virtual std::string storedData(const Member& member) = 0;
    virtual void start(std::string& volume, size_t number) = 0;
    virtual void add(std::string& volume, const Member& member, const Piece& piece) = 0;
    virtual void finish(std::string& volume, size_t number, bool more) = 0;
};

std::unique_ptr<ContainerWriter> makeRar5Writer(const Blueprint& blueprint);
std::unique_ptr<ContainerWriter> makeRar4Writer(const Blueprint& blueprint);
std::unique_ptr<ContainerWriter> makeRar14Writer(const Blueprint& blueprint);

/// Pads with zeros. The key's length picks AES-128 or AES-256.
std::string encryptCbc(std::string plain, Bytes key, Bytes iv);
u32 attributesOf(const Member& member);
bool isSolid(const Blueprint& blueprint);

} // namespace rarebit::testing
