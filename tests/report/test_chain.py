from pathlib import Path

import fatiguecheck
from fatiguecheck.report.calculation import Calculation

SPIDER = Path(__file__).parents[2] / "examples" / "rotor-spider" / "submission.json"


def test_a_chain_is_drawn_where_a_check_without_one_governs():
    chain = Calculation(fatiguecheck.check(SPIDER).locations[0].assessments["fkm@2003"]).chain
    assert [step.symbol for step in chain[-3:]] == ["σ_AK", "σ_BK", "a"]
