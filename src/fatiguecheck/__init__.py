"""Rule-based fatigue compliance checks. These names are the whole public library; the modules below are internal."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from fatiguecheck.errors import Fault, InputError
from fatiguecheck.version import __version__

if TYPE_CHECKING:
    from fatiguecheck.api import check
    from fatiguecheck.engine.result import Result
    from fatiguecheck.kernels.rainflow import rainflow

__all__ = ["Fault", "InputError", "Result", "__version__", "check", "rainflow"]
_HOMES = {"check": "api", "Result": "engine.result", "rainflow": "kernels.rainflow"}


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `--help` and `--version` do not wait for numpy.
    if name in _HOMES:
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
