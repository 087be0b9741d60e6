"""Leave a report of this release in tests/fixtures/reports: `python -m tests.report.make_fixture`.

The reports already there stand for those in circulation, and are never made again. The key is thrown away.
"""

import json
import tempfile
from datetime import UTC, date, datetime
from pathlib import Path

from fatiguecheck.engine.confirmations import Confirmation, Confirmations
from fatiguecheck.engine.profile import parse_profile
from fatiguecheck.files import write_atomically
from fatiguecheck.report.keys import KeySpec, load_signer
from fatiguecheck.report.pdf import Decision, signed_report
from fatiguecheck.rulebook.rulebook import open_rulebook
from fatiguecheck.version import __version__
from tests.report.helpers import Holder, run_of

FIXTURES = Path(__file__).parents[1] / "fixtures/reports"
STANDARD = "en1993-1-9@2005"
PROFILE = b"format: 1\nid: fixture@1\ntitle: Profile of the stored report\nmaximum_utilisation: 0.95\n"
# The load is light, so that a later correction of the rules is unlikely to turn the verdict.
SUBMISSION = {
    "format": 1,
    "component": {"id": "fixture", "title": "Stiffener of the stored report"},
    "standards": [STANDARD],
    "locations": [
        {
            "id": "toe",
            "material": {"group": "steel", "yield_strength": 355},
            "weld": {"crack_site": "toe", "treatment": "as-welded"},
            "geometry": {"toe_distance": 30},
            "loading": {"normal": {"history": {"file": "load.csv"}, "repeats": 100_000}},
            "en1993-1-9": {"method": "safe-life", "consequence": "high", "normal": {"detail": "8.4/7"}},
        }
    ],
}


def main():
    rulebook, office = open_rulebook(), Holder.named("fatiguecheck test fixture", days=(-30, 36_500), usage="sign")
    rule, today = rulebook.pack(STANDARD).rules["details[8.4/7]"], date.today().isoformat()
    record = Confirmations().with_added(
        Confirmation(rule.pack, rule.name, rule.sha256, "Fixture", "No document", today)
    )
    with tempfile.TemporaryDirectory() as scratch:
        (path := Path(scratch, "submission.json")).write_text(json.dumps(SUBMISSION, indent=2))
        Path(scratch, "load.csv").write_text("stress [MPa]\n10\n70\n20\n50\n10\n")
        run = run_of(path, rulebook, profile=parse_profile(PROFILE, "profile.yaml"), confirmations=record)
        ticked = tuple(remark.text for remark in run.result.locations[0].assessments[STANDARD].conditions)
        decision = Decision("approved", "Fixture", "", "Test data; nobody reviewed this.", datetime.now(UTC), ticked)
        pdf = signed_report(run, load_signer(KeySpec(office.saved(Path(scratch, "key.p12")))), decision=decision)
    FIXTURES.mkdir(parents=True, exist_ok=True)
    write_atomically(FIXTURES / f"{__version__}.pdf", pdf)
    write_atomically(FIXTURES / f"{__version__}.pem", office.pem)


if __name__ == "__main__":
    main()
