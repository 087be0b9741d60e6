"""Spectra in files: two blocks, 100 MPa for 2,000 cycles and 40 MPa for 30,000, written in many ways."""

import numpy as np
import pytest

from tests.submission.helpers import load, load_fault, write_workbook


def written(folder, content, **options):
    (folder / "s.csv").write_text(content, encoding="utf-8")
    return {"spectrum": {"file": "s.csv"} | options}


def blocks(found):
    means = [None] * len(found.counts) if found.means is None else found.means.round(9)
    return sorted(zip(found.ranges.round(9), means, found.counts, strict=True), reverse=True)


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("Range [MPa],Cycles\n100,2000\n40,3e4\n70,0\n", {}),
        ("n;Stress amplitude (N/mm²)\n2.000;50,0\n30.000;20,0\n", {}),
        ("Block,Δσ [GPa],Number of cycles,Cycles to failure\n#1,0.1,2000,5\n#2,0.04,30000,9\n", {}),
        ("Crane spectrum\nStress,Count\n50,2000\n20,30000\n", {"stress": "amplitude", "unit": "MPa"}),
        ("Range top,Range bottom,Cycles\n50,1,2000\n20,1,30000\n", {"column": "Range top", "unit": "MPa", "scale": 2}),
        ('Range\tCycles\nMPa\t-\n100\t"2,000"\n40\t"30,000"\n', {"decimal": "point"}),
        ("Range [MPa],Cumulative cycles\n40,32000\n100,2000\n", {}),
        ("Range [MPa],Cycles\n100,2000\n40,32000\n", {"cumulative": True}),
        ("Range [MPa],Cycles,Cum. cycles\n100,2000,2000\n40,30000,32000\n", {}),
        ("Range [MPa]  Amplitude [MPa]  Cycles\n100  50  2000\n40  20  30000\n", {}),
    ],
)
def test_without_means(tmp_path, content, options):
    assert blocks(load(written(tmp_path, content, **options), tmp_path)) == [(100, None, 2000), (40, None, 30000)]


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("max,min,cycles\n100,0,2000\n20,-20,30000\n", {}),
        ("From,To,Count\n0,100,2000\n20,-20,30000\n", {}),
        ("Mean stress,Range,Cycles\n50,100,2000\n0,40,30000\n", {}),
        ("Amplitude,R,Cycles\n50,0,2000\n20,-1,30000\n", {}),
        ("Range \\ Mean [MPa],0,50\n40,30000,\n100,0,2000\n", {}),
        ("Matrix\n;20;50\n0;30000;-\n50;;2000\n", {"matrix": "mean-amplitude"}),
        ("from/to,-20,100\n0,0,2000\n20,30000,0\n", {}),
    ],
)
def test_with_means(tmp_path, content, options):
    spectrum = written(tmp_path, content, unit="MPa", **options)
    assert blocks(load(spectrum, tmp_path)) == [(100, 50, 2000), (40, 0, 30000)]


def test_workbooks_and_arrays(tmp_path):
    write_workbook(tmp_path / "s.xlsx", Loads=[["Range [MPa]", "Cycles"], [100, 20]], Other=[["x", "y"], [1, 2]])
    np.save(tmp_path / "s.npy", np.array([(100, 20)], [("range_MPa", "f8"), ("cycles", "i8")]))
    for name in ("s.xlsx", "s.npy"):
        assert blocks(load({"spectrum": {"file": name}, "repeats": 100}, tmp_path)) == [(100, None, 2000)]


@pytest.mark.parametrize(
    ("content", "options", "words"),
    [
        ("Stress,Cycles\n50,100\n", {}, "s.csv:1: the spectrum must say whether its stresses are ranges or amplitudes"),
        ("Range,Cycles\n50,100\n", {"stress": "amplitude"}, "/stress: no column"),
        ("Range,Cycles per day\n50,100\n", {}, "headed 'cycles'"),
        ("Range,Cycles (millions)\n50,100\n", {}, "`repeats`"),
        ("Range,Cycles [%]\n50,100\n", {}, "`repeats`"),
        ("Range,Cycles\nMPa,millions\n50,100\n", {}, "`repeats`"),
        ("From,To,Cycles\n0,10,900\n10,20,90\n20,30,9\n", {}, "bounds of classes"),
        ("Min,Max,Cycles\n21,30,9\n11,20,90\n1,10,900\n", {}, "bounds of classes"),
        ("Case,Range,Cycles\nlift,n/a,n/a\nslew,50,1\n", {}, "s.csv:2"),
        ("Case,Range,Cycles\nlift,90,5\nRange,Cycles\n50,1\n40,1\n", {}, "s.csv:2"),
        ("Range,Cycles\n50,100\n", {"column": "Cycles"}, "/column"),
        ("x,0,50\n,1,2\n40,1,2\n", {"matrix": "range-mean"}, "stands above"),
        ("Range,n,N\n50,100,9\n", {}, "a second column"),
        ("Range;Cycles\n50;100.000\n", {}, "s.csv:2: column 2 ('Cycles'): '100.000' is 100 with a decimal point"),
        ("Range,Cycles\n50,100,000\n", {}, "3 cells"),
        ("Range,Cycles\n50,\n40,5\n30,5\n", {}, "s.csv:2"),
        ("Range,Cycles\n50,1\n40,-1\n", {}, "s.csv:3"),
        ("Range,Cycles\n-50,1\n", {}, "at least 0"),
        ("Range,Cycles\n50,0\n", {}, "no cycles at all"),
        ("Range,Cycles\n5e7,1\n", {}, "no metal bears"),
        ("Range,Cycles\n0.0005,1\n", {}, "slip of the unit"),
        ("Range,Cycles\n50,1\n", {"scale": -1}, "above 0"),
        ("Case,Range,Cycles\nlift,50,1\nSum,50,1\n", {}, "sums up"),
        ("Max,Min,Cycles\n5,6,1\n", {}, "above the max"),
        ("Range,Amplitude,Cycles\n50,50,1\n", {}, "contradicts"),
        ("Range,R,Cycles\n50,1,1\n", {}, "constant stress"),
        ("Range,Cumulative\n50,10\n40,5\n", {}, "s.csv:3"),
        ("Range,Cumulative\n50,10\n", {"cumulative": False}, "headed as cumulative"),
        (",0,50\n40,1,2\n", {}, "`matrix`"),
        ("range/mean,0,50\n40,1,2\n", {"matrix": "mean-range"}, "the corner"),
        ("range/mean,0,50\n-40,1,2\n", {}, "negative"),
        ("range/mean,0,50\n40,1,-2\n", {}, "s.csv:2: column 3"),
        ("0,0,50\n40,1,2\n", {"matrix": "range-mean"}, "corner"),
    ],
)
def test_refusals(tmp_path, content, options, words):
    assert words in str(load_fault(written(tmp_path, content, unit="MPa", **options), tmp_path))
