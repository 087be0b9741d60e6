"""Small result files, written as the solvers write them, and submissions that name them."""

import numpy as np
import pytest

from fatiguecheck import InputError
from fatiguecheck.rulebook.rulebook import open_rulebook
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.fe.sources import read_source
from fatiguecheck.submission.read import read_submission

WELD = {"weld_direction": [0, 1, 0], "surface_normal": [0, 0, 1]}
PULSATING = {"states": ["unloaded", {}], "cycles": 1e6}
COMPONENTS = ("normal", "parallel", "shear", "principal_1", "principal_2", "principal_3")
OPTIONS = {
    "en1993-1-9@2005": {"method": "safe-life", "consequence": "low"},
    "iiw@2008": {"gamma_M": 1.0},
    "fkm@2003": {"residual_stress": "low", "overload_case": "F2", "consequence": "severe", "inspected": True},
}


def frd(steps, positions=None, elements=(), real="{:12.5E}".format, block="STRESS"):
    """`steps` maps (step, increment) to tensors by node; `elements` holds (type, nodes)."""
    positions = positions or {node: (node, 0, 0) for node in next(iter(steps.values()))}

    def rows(by_node):
        return [f" -1{node:10d}" + "".join(map(real, values)) for node, values in by_node.items()] + [" -3"]

    lines = ["    1C", f"    2C{len(positions):30d}{1:38d}", *rows(positions), f"    3C{len(elements):30d}{1:38d}"]
    for number, (kind, nodes) in enumerate(elements, 1):
        lines.append(f" -1{number:10d}{kind:5d}    0    1")
        lines += [" -2" + "".join(f"{node:10d}" for node in nodes[at : at + 10]) for at in range(0, len(nodes), 10)]
    lines.append(" -3")
    for count, ((step, increment), tensors) in enumerate(steps.items(), 1):
        lines += [
            f"    1PSTEP{count:26d}{increment:12d}{step:12d}",
            f"  100CL  {100 + count} {count:.9f}{len(tensors):12d}{0:22d}{count:5d}{1:12d}",
            f" -4  {block:8s}    6    1",
            *(
                f" -5  S{name:7s}    1    4{1 + 'XYZ'.index(name[0]):5d}{1 + 'XYZ'.index(name[1]):5d}"
                for name in ("XX", "YY", "ZZ", "XY", "YZ", "ZX")
            ),
            *rows(tensors),
        ]
    return "\n".join([*lines, " 9999", ""])


def table(*states):
    """Each state is a list of tensors. The nodes are numbered from 1."""
    rows = [
        ",".join(map(str, (step, node, *map(float, tensor))))
        for step, tensors in enumerate(states, 1)
        for node, tensor in enumerate(tensors, 1)
    ]
    return "\n".join(["step,node,sxx,syy,szz,sxy,syz,sxz", *rows, ""])


def uniaxial(*stresses):
    return [(stress, 0, 0, 0, 0, 0) for stress in stresses]


def steps(count):
    return [{"step": step} for step in range(1, count + 1)]


def save(folder, content, name="model.txt"):
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return name


def stresses(folder, content, state=None, **shared):
    options = {"file": save(folder, content), "unit": "MPa"} | shared
    return read_source(state or {}, options, DataFolder(folder)).stresses


def by_label(rows):
    return {rows.label(row).removeprefix("node "): rows.tensors[:, row].tolist() for row in range(len(rows.numbers))}


def place(loading, standard="en1993-1-9@2005", **fields):
    classes = {name: {"fat": 80} for name in (COMPONENTS[:3] if standard == "iiw@2008" else COMPONENTS)}
    if standard != "en1993-1-9@2005":
        for name in set(classes) - {"shear"}:
            classes[name]["thickness_exponent"] = 0.2
    return {
        "id": "toe",
        "standards": [standard],
        "material": {"group": "steel", "yield_strength": 355, "tensile_strength": 510},
        "thickness": 10,
        "weld": {"crack_site": "toe", "treatment": "as-welded"},
        "loading": loading,
        standard.partition("@")[0]: OPTIONS[standard] | classes,
    } | fields


def submission(*locations):
    return {"format": 1, "component": {"id": "part"}, "locations": list(locations)}


def model(folder, content, **options):
    written = {"file": save(folder, content), "unit": "MPa"} | options
    return {"finite_elements": {key: value for key, value in written.items() if value is not None}}


def location(folder, content, **options):
    data = submission(place(model(folder, content, **options)))
    return read_submission(data, open_rulebook(), folder=folder).locations[0]


def refusal(folder, content, **options):
    with pytest.raises(InputError) as raised:
        location(folder, content, **options)
    (fault,) = raised.value.faults
    return fault


def extremes(load):
    return np.column_stack([load.means - load.ranges / 2, load.means + load.ranges / 2])
