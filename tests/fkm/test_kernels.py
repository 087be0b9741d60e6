import numpy as np
import pytest

from fatiguecheck.kernels import OutOfRange
from fatiguecheck.kernels.consistent_miner import factor_by_level, spectrum_factor
from fatiguecheck.kernels.spelling import compact, stem

RATIOS = np.array([1, 0.7, 0.45, 0.25])
COUNTS = np.array([1e3, 4e4, 1.5e6, 28_459_000])


def test_the_closed_form_gives_the_worked_value():
    assert factor_by_level(RATIOS, COUNTS, 5)(2) == pytest.approx(1868.6, abs=0.05)


@pytest.mark.parametrize("level", [1, 1.2, 1 / 0.7, 2, 3, 6])
@pytest.mark.parametrize("slope", [3, 8])
def test_the_closed_form_is_the_integral_over_a_falling_fatigue_limit(level, slope):
    damage = (np.arange(200_000) + 0.5) / 200_000
    limits = (1 - damage) ** (1 / (slope - 1)) / level
    rates = (limits[:, None] <= RATIOS) @ (COUNTS / COUNTS.sum() * RATIOS**slope)
    assert factor_by_level(RATIOS, COUNTS, slope)(level) == pytest.approx(np.mean(1 / rates), rel=1e-4)


def test_order_scale_split_steps_and_empty_steps_change_nothing():
    amplitudes = [45, 500, 100, 25, 70, 0, 100]
    counts = [1.5e6, 0, 400, 28_459_000, 4e4, 7, 600]
    assert factor_by_level(amplitudes, counts, 5)(2) == pytest.approx(1868.6, abs=0.05)


def test_the_factor_is_that_of_the_level_which_gives_the_life():
    life = 0.5 * 1868.6 * 2**-5
    assert spectrum_factor(RATIOS, COUNTS, 5, life, lambda factor: 0.5 * factor) == pytest.approx(1868.6, abs=0.05)


def test_a_life_beyond_reach_stays_at_the_fatigue_limit():
    assert spectrum_factor([1], [1], 5, 1e9, lambda factor: factor) == 1


def test_a_spectrum_without_cycles_has_no_factor():
    with pytest.raises(OutOfRange, match="at least one cycle"):
        factor_by_level([10], [0], 5)


def test_spellings_of_a_name_become_one():
    assert compact(["s355 j2", "S235JR", " S355\u00a0J2 "]).tolist() == ["S355J2", "S235JR", "S355J2"]


def test_the_stem_of_a_name_is_its_letter_and_number():
    names = ["s355j3", "EN 10025-2 S-235 JR", "SS400", "GJS-500", "S31803", ""]
    assert stem(names, "S").tolist() == ["S355", "S235", "", "", "S31803", ""]
