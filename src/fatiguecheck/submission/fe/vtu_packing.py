"""Unpacking the compressed and appended arrays of a VTU file, as VTK's description of its XML formats has them.

meshio would inflate without a bound, and it mixes up raw appended arrays whose old and new offsets happen to meet.
"""

import base64
import lzma
import re
import zlib
from collections.abc import Callable
from functools import partial
from typing import Any, Literal
from xml.etree import ElementTree

MAX_BYTES = 4 * 2**30
MAX_INFLATION = 50
ALWAYS_ALLOWED = 256 * 2**20
_APPENDED = re.compile(rb"(<AppendedData\b[^<>]{0,200}>)\s*_")
_INFLATERS: dict[str, Callable[[], Any]] = {
    "vtkZLibDataCompressor": zlib.decompressobj,
    "vtkLZMADataCompressor": partial(lzma.LZMADecompressor, memlimit=ALWAYS_ALLOWED),
}


def unpacked(content: bytes) -> ElementTree.ElementTree:
    """The same grid with every array inline and uncompressed. A damaged file may raise any error."""
    appended = b""
    if start := _APPENDED.search(content):
        end = content.rindex(b"</AppendedData>")
        content, appended = content[: start.end(1)] + content[end:], content[start.end() : end]
    root = ElementTree.fromstring(content)
    unpacker, is_raw = _Unpacker(root, len(content) + len(appended)), False
    for section in root.findall("AppendedData"):
        is_raw = section.get("encoding") == "raw"
        root.remove(section)
    arrays = [array for array in root.iter("DataArray") if array.get("format", "ascii") != "ascii"]
    offsets = sorted({int(array.attrib["offset"]) for array in arrays if array.get("format") == "appended"})
    ends = dict(zip(offsets, [*offsets[1:], len(appended)], strict=False))
    for array in arrays:
        if array.get("format") == "appended":
            stored = appended[(offset := int(array.attrib["offset"])) : ends[offset]]
            stored = stored if is_raw else _from_base64(stored)
        else:
            stored = _from_base64("".join([array.text or "", *(child.tail or "" for child in array)]).encode())
        data = unpacker.data(stored)
        array.text = base64.b64encode(len(data).to_bytes(8, unpacker.order) + data).decode()
        array.set("format", "binary")
    root.attrib.pop("compressor", None)
    root.set("header_type", "UInt64")
    return ElementTree.ElementTree(root)


def _from_base64(text: bytes) -> bytes:
    """The header may have been encoded on its own, so padding can stand in the middle."""
    return b"".join(map(base64.b64decode, re.findall(rb"[^=]+=*", text)))


class _Unpacker:
    def __init__(self, root: ElementTree.Element, stored_bytes: int) -> None:
        self.order: Literal["big", "little"] = "big" if root.get("byte_order") == "BigEndian" else "little"
        self._width = 8 if root.get("header_type") == "UInt64" else 4
        self._compressor = root.get("compressor")
        if self._compressor and self._compressor not in _INFLATERS:
            raise ValueError(f"{self._compressor} is not supported; save it with ZLib, LZMA or no compression")
        self._limit = self._room = min(max(MAX_INFLATION * stored_bytes, ALWAYS_ALLOWED), MAX_BYTES)

    def data(self, stored: bytes) -> bytes:
        width = self._width

        def header(index: int) -> int:
            return int.from_bytes(_part(stored, index * width, width), self.order)

        if not self._compressor:
            return _part(stored, width, self._spend(header(0)))
        count, blocks = header(0), []
        position = (3 + count) * width
        for index in range(count):
            size = self._spend((index == count - 1 and header(2)) or header(1))
            block = _part(stored, position, header(3 + index))
            inflater = _INFLATERS[self._compressor]()
            blocks.append(inflater.decompress(block, size + 1))
            if len(blocks[-1]) != size or not inflater.eof:
                raise ValueError("a compressed block does not have the size that its header states")
            position += len(block)
        return b"".join(blocks)

    def _spend(self, size: int) -> int:
        self._room -= size
        if self._room < 0:
            raise ValueError(f"it unpacks to more than the limit of {self._limit >> 20:,} MiB for a file of its size")
        return size


def _part(stored: bytes, start: int, size: int) -> bytes:
    if start + size > len(stored):
        raise ValueError("an array has been cut short")
    return stored[start : start + size]
