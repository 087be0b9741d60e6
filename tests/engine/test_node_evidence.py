from dataclasses import replace

import numpy as np

from fatiguecheck import api
from fatiguecheck.engine.profile import parse_profile
from fatiguecheck.rulebook.rulebook import Rulebook
from fatiguecheck.submission.content import Load, NodeSet
from fatiguecheck.submission.read import read_submission
from tests.engine.toy import CURVE, block, pack


def test_an_unverified_rule_counts_at_the_least_stressed_node_too():
    rulebook = Rulebook.from_files(pack(CURVE.replace("- otherwise: inf", "- {otherwise: inf, evidence: unverified}")))
    content = {"format": 1, "component": {"id": "part"}, "standards": ["toy@1"], "locations": [block(1, id="a")]}
    submission = read_submission(content, rulebook)
    profile = parse_profile(b"{format: 1, id: buyer, title: Buyer, minimum_evidence: single-source}", "buyer.yaml")

    def assessed(least):
        load = Load("block", np.ones(30), np.linspace(least, 90, 30), cycles_per_node=np.ones(30, dtype=int))
        location = replace(submission.locations[0], loads={"normal": load}, nodes=NodeSet(np.arange(30)))
        result = api.run(replace(submission, locations=(location,)), rulebook, profile=profile).result
        return result.verdict, [one.rule for one in result.locations[0].assessments["toy@1"].unverified]

    assert assessed(10) == ("pass", [])
    assert assessed(9) == ("undetermined", ["endurance"])
