"""What holds for a whole submission: the rules at hand, the buyer's profile, and the day."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date

from fatiguecheck.engine.confirmations import Confirmations
from fatiguecheck.engine.profile import Profile
from fatiguecheck.engine.result import Check
from fatiguecheck.rulebook.rulebook import Rulebook
from fatiguecheck.rulebook.rules import Pack


@dataclass
class Terms:
    rulebook: Rulebook
    component: Mapping[str, str]
    profile: Profile | None
    confirmations: Confirmations
    as_of: date
    packs: dict[str, Pack] = field(default_factory=dict)
    """Those that were used, with the profile's rules laid over them."""

    def pack(self, pack_id: str) -> Pack:
        if pack_id not in self.packs:
            profile = self.profile
            self.packs[pack_id] = profile.lay_over(self.rulebook, pack_id) if profile else self.rulebook.pack(pack_id)
        return self.packs[pack_id]

    def waived(self, checks: Iterable[Check], location: str, standard: str) -> list[Check]:
        profile, place = self.profile, (self.component, location, standard, self.as_of)
        return [profile.waived(check, *place) if profile else check for check in checks]
