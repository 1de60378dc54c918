"""Assemble RAR 5 archives of stored files. docs/format/containers.md describes the headers."""

from __future__ import annotations

import random
import struct
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path

SIGNATURE = b"Rar!\x1a\x07\x01\x00"
MAIN, FILE, SERVICE, END = 1, 2, 3, 5
HAS_EXTRA, HAS_DATA, CONTINUED, CONTINUES = 1, 2, 8, 16
IS_FOLDER, HAS_TIME, HAS_CRC = 1, 2, 4
IS_VOLUME, HAS_VOLUME_NUMBER = 1, 2
STORED, FROM_UNIX = 0, 1
LOCATOR, LOCATES_QUICK_OPEN = 1, 1
MODIFIED = 1_700_000_000

# A name and the contents.
File = tuple[str, bytes]


def vint(number: int, width: int = 1) -> bytes:
    """Padded to at least `width` bytes."""
    if number < 0x80 and width <= 1:
        return bytes([number])
    return bytes([number & 0x7F | 0x80]) + vint(number >> 7, width - 1)


def vints(*numbers: int) -> bytes:
    return b"".join(map(vint, numbers))


def sized(body: bytes) -> bytes:
    return vint(len(body)) + body


def framed(body: bytes) -> bytes:
    """Headers and the items of a quick-open record both start with a CRC32 and a size."""
    return struct.pack("<I", zlib.crc32(sized(body))) + sized(body)


def file_header(name: str, size: int, packed_size: int, crc: int, split_flags: int = 0) -> bytes:
    return framed(vints(FILE, HAS_DATA | split_flags, packed_size, HAS_TIME | HAS_CRC, size, 0o100644)
                  + struct.pack("<II", MODIFIED, crc) + vints(STORED, FROM_UNIX) + sized(name.encode()))


def folder_header(name: str) -> bytes:
    return framed(vints(FILE, HAS_DATA, 0, IS_FOLDER | HAS_TIME, 0, 0o40755)
                  + struct.pack("<I", MODIFIED) + vints(STORED, FROM_UNIX) + sized(name.encode()))


def main_header(quick_open_position: int | None) -> bytes:
    if quick_open_position is None:
        return framed(vints(MAIN, 0, 0))
    # The width is fixed, so that the header can be written again once the position is known.
    locator = sized(vints(LOCATOR, LOCATES_QUICK_OPEN) + vint(quick_open_position - len(SIGNATURE), width=8))
    return framed(vints(MAIN, HAS_EXTRA, len(locator), 0) + locator)


def quick_open_record(position: int, headers: dict[int, bytes]) -> bytes:
    data = b"".join(framed(vints(0, position - start) + sized(header)) for start, header in headers.items())
    return framed(vints(SERVICE, HAS_DATA, len(data), 0, len(data), 0, STORED, FROM_UNIX) + sized(b"QO")) + data


def end_header(volume_follows: bool) -> bytes:
    return framed(vints(END, 0, volume_follows))


def noise_files(count: int, size: int, folders: int = 0) -> Iterator[File]:
    generator = random.Random(0)
    for index in range(count):
        folder = f"folder{index * folders // count:02}/" if folders else ""
        yield f"{folder}file{index:04}.bin", generator.randbytes(size)


def write_archive(folder: Path, files: Iterable[File], quick_open: bool = False) -> Path:
    path = folder / "archive.rar"
    headers: dict[int, bytes] = {}
    parents: set[str] = set()
    with path.open("wb") as archive:
        archive.write(SIGNATURE + main_header(len(SIGNATURE) if quick_open else None))
        for name, data in files:
            headers[archive.tell()] = header = file_header(name, len(data), len(data), zlib.crc32(data))
            archive.writelines([header, data])
            parents.add(name.rpartition("/")[0])
        # RAR also puts folders after their contents.
        archive.writelines(map(folder_header, sorted(parents - {""})))
        position = archive.tell()
        if quick_open:
            archive.write(quick_open_record(position, headers))
        archive.write(end_header(volume_follows=False))
        if quick_open:
            archive.seek(len(SIGNATURE))
            archive.write(main_header(position))
    return path


def write_volumes(folder: Path, file: File, part_size: int) -> list[Path]:
    name, data = file
    volumes = []
    for index, start in enumerate(range(0, len(data), part_size)):
        part = data[start:start + part_size]
        continues = start + part_size < len(data)
        main = vints(MAIN, 0, IS_VOLUME | HAS_VOLUME_NUMBER, index) if index else vints(MAIN, 0, IS_VOLUME)
        header = file_header(name, len(data), len(part), zlib.crc32(part if continues else data),
                             (CONTINUED if index else 0) | (CONTINUES if continues else 0))
        volumes.append(folder / f"archive.part{index + 1:02}.rar")
        volumes[-1].write_bytes(SIGNATURE + framed(main) + header + part + end_header(continues))
    return volumes
