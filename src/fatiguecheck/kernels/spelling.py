"""Names that people spell in several ways."""

import re
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fatiguecheck.kernels import kernel


def _each(names: ArrayLike, change: Callable[[str], str]) -> NDArray[Any]:
    spellings, positions = np.unique(np.asarray(names, dtype=str), return_inverse=True)
    changed = np.array([change(spelling.upper()) for spelling in spellings.tolist()], dtype=object)
    return changed[positions.ravel()].reshape(np.shape(names))


@kernel(returns="text", name="text")
def compact(name: ArrayLike) -> NDArray[Any]:
    """The name in capitals and without white space, so that a table can look it up."""
    return _each(name, lambda spelling: "".join(spelling.split()))


@kernel(returns="text", name="text", letter="text")
def stem(name: ArrayLike, letter: ArrayLike) -> NDArray[Any]:
    """The first word that is this letter and a number, without what follows the number; empty if there is none."""
    found: NDArray[Any] = np.array("", dtype=object)
    for own in np.unique(letters := np.asarray(letter, dtype=str)).tolist():
        found = np.where(letters == own, _stems(name, own.upper()), found)
    return found


def _stems(name: ArrayLike, initial: str) -> NDArray[Any]:
    pattern = re.compile(rf"(?<![A-Z]){re.escape(initial)}[\s_-]*(\d+)")
    return _each(name, lambda spelling: initial + found[1] if (found := pattern.search(spelling)) else "")
