"""The options that say what submissions are held to, as one value."""

from collections.abc import Sequence
from pathlib import Path

from fatiguecheck.batch.job import Basis
from fatiguecheck.engine.confirmations import load_confirmations
from fatiguecheck.engine.profile import load_profile


def load_basis(rule_folders: Sequence[Path], profile_path: Path | None, confirmations_path: Path | None) -> Basis:
    """Whatever is wrong with these is refused here, once, and not for each submission."""
    confirmations = load_confirmations(confirmations_path) if confirmations_path else None
    basis = Basis(tuple(rule_folders), load_profile(profile_path) if profile_path else None, confirmations)
    rulebook = basis.rulebook
    if basis.profile:
        basis.profile.refuse_unknown_packs(rulebook)
    return basis
