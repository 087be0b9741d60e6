"""Names that people spell in several ways."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fatiguecheck.kernels import kernel


@kernel(returns="text", name="text")
def compact(name: ArrayLike) -> NDArray[Any]:
    """The name in capitals and without white space, so that a table can look it up."""
    spellings, positions = np.unique(np.asarray(name, dtype=str), return_inverse=True)
    compacted = np.array(["".join(spelling.split()).upper() for spelling in spellings.tolist()], dtype=object)
    return compacted[positions.ravel()].reshape(np.shape(name))
