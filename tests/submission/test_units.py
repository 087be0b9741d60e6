"""Quantities as engineers type them. The factors are from the definitions of the inch and the pound-force."""

import pytest

from fatiguecheck.units import UnitError, parse_quantity, parse_unit


@pytest.mark.parametrize(
    ("text", "value", "like"),
    [
        ("1e8 Pa", 100, "MPa"),
        ("250kPa", 0.25, "MPa"),
        ("−0.2 GPa", -200, "MPa"),
        ("355 N/mm²", 355, "MPa"),
        ("355 N/mm2", 355, "MPa"),
        ("35.5 kN/cm^2", 355, "MPa"),
        ("80 Mpa", 80, "MPa"),
        ("52 ksi", 358.527379, "MPa"),
        ("1000 PSI", 6.89475729, "MPa"),
        ("0.75 in", 19.05, "mm"),
        (".02 m", 20, "mm"),
        ("25 µm", 0.025, "mm"),
        ("-40 °F", -40, "°C"),
        ("293.15 K", 20, "°C"),
        ("20 ℃", 20, "°C"),
        ("45°", 45, "deg"),
        ("5 %", 0.05, ""),
        ("0.5 1/mm", 0.5, "mm^-1"),
        ("2 MPa√m", 63.2455532, "MPa*mm^0.5"),
        ("2 MPa sqrt(m)", 63.2455532, "MPa*mm^0.5"),
        ("1 ksi√in", 6.89475729 * 25.4**0.5, "MPa*mm^0.5"),
        ("63 N/mm^(3/2)", 63, "MPa*mm^0.5"),
        ("2 kNm", 2e6, "N*mm"),
        ("2 Nmm", 2, "N*mm"),
    ],
)
def test_quantities(text, value, like):
    number, unit = parse_quantity(text)
    assert unit.to_base(number) == pytest.approx(value, rel=1e-7)
    assert unit.dimension == parse_unit(like).dimension


@pytest.mark.parametrize(
    "text",
    ["", "MPa", "nan MPa", "1e999 MPa", "1,5 mm", "3 111 MPa", "1 1/2 in", "5 mm^99", "5 furlongs"],
)
def test_what_cannot_be_read_is_refused(text):
    with pytest.raises(UnitError):
        parse_quantity(text)
