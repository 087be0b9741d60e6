"""What a rule pack says about itself."""

# ruff: noqa: RUF012  (pydantic copies defaults)

from typing import Annotated, Literal

from pydantic import Field

from fatiguecheck.rulebook.model.base import Name, PackId, Strict, Text


class PackFile(Strict):
    """The `pack.yaml` of a rule pack."""

    format: Literal[1]
    title: Text
    kind: Literal["binding", "informative", "library"]
    """An informative pack gives values and no verdict; a library is only extended."""
    scope: Text
    extends: Annotated[list[PackId], Field(max_length=10)] = []
    options: Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9_-]*$", examples=["brackets"])] | None = None
    """The key of a location under which this pack's choices stand."""
    components: list[Literal["normal", "parallel", "shear", "principal_1", "principal_2", "principal_3"]] | None = None
    """The stress components that it assesses."""
    loading: Literal["required", "optional"] | None = None
    """`optional` lets a pack with components pass a location that has no loading, on its other checks."""
    rank_cycles_by: Name | None = None
    """The value of each cycle that decides which of them the trace lists."""
    sources: dict[str, Text] = {}
    covers: dict[str, Text] = {}
    """Clauses that the rules cover."""
    omits: dict[str, Text] = {}
    """Clauses that they do not."""
