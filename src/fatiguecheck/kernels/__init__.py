"""Numerics that algebra cannot say. A kernel is a pure function with no standard's constant in it.

Rules call a function marked with `@kernel` as `module.function(...)`. Import scipy inside the function that needs it.
"""

import importlib
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
_Function = TypeVar("_Function", bound=Callable[..., Any])


class OutOfRange(ValueError):
    """The method gives no answer for these arguments. The message becomes the reason for `undetermined`."""


@dataclass(frozen=True)
class Kernel:
    function: Callable[..., Any]
    parameters: Mapping[str, str]
    returns: str | Mapping[str, str]
    one_at_a_time: bool


_KERNELS: dict[str, Kernel] = {}


def kernel(
    *, returns: str | Mapping[str, str], one_at_a_time: bool = False, **parameters: str
) -> Callable[[_Function], _Function]:
    """Offer a function to the rules. The keywords give the type of each parameter, in order.

    A type is `flag`, `text` or a unit (`1`, `MPa`, `X`, `X*Y^2`), where W, X, Y and Z stand for any dimension. `X[]`
    is one location's values of a list or of its cycles, or a list written out in the rule. `(X, mm) -> Y` is a lambda.
    `returns` may map names to types; the function then returns a mapping.

    A kernel gets float64 arrays that broadcast together, and marks what it cannot answer with NaN. With a `[]`
    parameter or `one_at_a_time` it is called for each location with plain numbers, and may raise `OutOfRange`. Such
    kernels can also hand any object to one another, through a quantity, as the type `data`.
    """

    def register(function: _Function) -> _Function:
        looped = one_at_a_time or any(kind.endswith("[]") for kind in parameters.values())
        name = f"{function.__module__.rpartition('.')[2]}.{function.__name__}"
        _KERNELS[name] = Kernel(function, parameters, returns, looped)
        return function

    return register


def find(name: str) -> Kernel | None:
    """The kernel called `module.function`, if there is one."""
    module = name.partition(".")[0]
    if name not in _KERNELS and module in {found.name for found in pkgutil.iter_modules(__path__)}:
        importlib.import_module(f"{__name__}.{module}")
    return _KERNELS.get(name)
