import numpy as np
import pytest

from fatiguecheck.kernels import OutOfRange, stepwise

XS, YS = np.array([2.0, 1.0, 4.0]), np.array([20.0, 10.0, 40.0])


@pytest.mark.parametrize(("x", "y"), [(1, 10), (1.99, 10), (2, 20), (3.99, 20), (4, 40)])
def test_a_value_holds_up_to_the_next_row_in_any_order(x, y):
    assert stepwise.held(x, XS, YS) == y


@pytest.mark.parametrize("x", [0.99, 4.01, np.nan])
def test_nothing_is_extrapolated(x):
    with pytest.raises(OutOfRange, match="outside the table"):
        stepwise.held(x, XS, YS)


@pytest.mark.parametrize("xs", [[], [1.0], [1.0, 1.0, 2.0]])
def test_a_table_needs_distinct_rows(xs):
    with pytest.raises(OutOfRange, match="two rows"):
        stepwise.held(1, np.array(xs), np.ones(len(xs)))
