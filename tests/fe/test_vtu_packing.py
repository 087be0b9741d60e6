"""The ways in which VTK stores arrays."""

import base64
import lzma
import zlib

import numpy as np
import pytest

from fatiguecheck import InputError
from tests.fe.helpers import stresses

# With four values of 8 bytes and a header of 4, offsets in base 64 meet later raw ones.
TENSORS = np.arange(24.0).reshape(6, 4)
SECTIONS = {
    "PointData": dict(zip(("SX", "SY", "SZ", "SXY", "SYZ", "SXZ"), TENSORS, strict=True)),
    "Points": {"Points": np.eye(4, 3)},
    "Cells": {"connectivity": np.arange(4), "offsets": np.array([4]), "types": np.array([10])},
}
COMPRESSORS = {"vtkZLibDataCompressor": zlib, "vtkLZMADataCompressor": lzma}


def grid(place, compressor=None, header="<u4", block=16):
    """`place` is inline, base64 or raw."""
    text, appended, encode = "", b"", bytes if place == "raw" else base64.b64encode
    for section, arrays in SECTIONS.items():
        text += f"<{section}>\n"
        for name, array in arrays.items():
            data = array.astype(array.dtype.newbyteorder(header[0])).tobytes()
            sizes = [len(data)]
            if compressor:
                blocks = [COMPRESSORS[compressor].compress(data[at : at + block]) for at in range(0, len(data), block)]
                sizes, data = [len(blocks), block, len(data) % block, *map(len, blocks)], b"".join(blocks)
            stored = encode(np.array(sizes, header).tobytes()) + encode(data)
            text += f'<DataArray type="{array.dtype.name.title()}" Name="{name}" '
            text += 'NumberOfComponents="3" ' * (array.ndim - 1)
            if place == "inline":
                text += f'format="binary">\n{stored.decode()}\n<InformationKey/>\n</DataArray>\n'
            else:
                text, appended = f'{text}format="appended" offset="{len(appended)}"/>\n', appended + stored
        text += f"</{section}>\n"
    head = f'byte_order="{"Little" if header[0] == "<" else "Big"}Endian" header_type="UInt{8 * int(header[2])}"'
    head += f' compressor="{compressor}"' if compressor else ""
    piece = f'<Piece NumberOfPoints="4" NumberOfCells="1">\n{text}</Piece>\n'
    text = f'<VTKFile type="UnstructuredGrid" version="1.0" {head}>\n<UnstructuredGrid>{piece}</UnstructuredGrid>'
    tail = f'<AppendedData encoding="{place}">\n _'.encode() + appended + b"\n</AppendedData>" if appended else b""
    return text.encode() + tail + b"</VTKFile>\n"


@pytest.mark.parametrize("header", ["<u4", ">u8"])
@pytest.mark.parametrize("compressor", [None, *COMPRESSORS])
@pytest.mark.parametrize("place", ["inline", "base64", "raw"])
def test_every_packing_gives_the_same_tensors(tmp_path, place, compressor, header):
    assert stresses(tmp_path, grid(place, compressor, header)).tensors.tolist() == TENSORS.tolist()


def test_unpacking_is_bounded(tmp_path):
    understated = grid("raw", "vtkZLibDataCompressor").replace(b"_\2\0\0\0\x10", b"_\2\0\0\0\x08")
    with pytest.raises(InputError, match="size that its header states"):
        stresses(tmp_path, understated)
    overstated = grid("raw", "vtkZLibDataCompressor").replace(b"_\2\0\0\0\x10\0\0\0", b"_\2\0\0\0\0\0\0\x20")
    with pytest.raises(InputError, match="limit of 256 MiB"):
        stresses(tmp_path, overstated)
