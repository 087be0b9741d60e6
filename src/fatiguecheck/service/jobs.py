"""The work that runs on the executor, where a time limit can stop it."""

import json
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from fatiguecheck import api
from fatiguecheck.batch.job import Basis, Job, run_job
from fatiguecheck.engine.result import Component, Result, Verdict
from fatiguecheck.report.decision import Decision
from fatiguecheck.report.keys import KeySpec, load_signer
from fatiguecheck.report.pdf import signed_report
from fatiguecheck.report.verify import Verification, verify_report
from fatiguecheck.service.tables import digest
from fatiguecheck.service.uploads import place_files


@dataclass(frozen=True)
class Evaluation:
    """A result as JSON, with what the queue and the review need of it."""

    result: bytes
    verdict: Verdict
    utilisation: float | None
    conditions: list[dict[str, Any]]


def admit(job: Job) -> Component:
    """Find every fault that the command line would, without the cost of a trace."""
    return _run(replace(job, traced=False)).result.component


def evaluate(job: Job) -> Evaluation:
    return _evaluation(_run(job).result)


def sign(job: Job, reviewed: bytes, key_spec: KeySpec, decision: Decision | None) -> tuple[Evaluation, bytes | None]:
    """Evaluate again and make the report; none if the result is no longer the one that was reviewed."""
    run = _run(job)
    evaluation = _evaluation(run.result)
    if _substance(evaluation.result) != _substance(reviewed):
        return evaluation, None
    return evaluation, signed_report(run, load_signer(key_spec), decision=decision)


def verify(pdf: bytes, basis: Basis, trust: tuple[bytes, ...], data: Path | None) -> Verification:
    return verify_report(pdf, basis.rulebook, trust=trust, data=data, profile=basis.profile)


def _run(job: Job) -> api.Run:
    place_files(job.path)
    return run_job(job)


def _substance(result: bytes) -> Any:
    return json.loads(result) | {"version": None, "as_of": None}


def _evaluation(result: Result) -> Evaluation:
    utilisations = []
    conditions: dict[str, dict[str, Any]] = {}
    for location in result.locations:
        for standard, assessment in location.assessments.items():
            if not assessment.binding:
                continue
            if assessment.utilisation is not None:
                utilisations.append(assessment.utilisation)
            for remark in assessment.conditions:
                key = digest(json.dumps([standard, remark.clause, remark.text]))[:12]
                blank = {"id": key, "text": remark.text, "standard": standard, "clause": remark.clause, "locations": {}}
                conditions.setdefault(key, blank)["locations"][location.id] = None
    listed = [condition | {"locations": list(condition["locations"])} for condition in conditions.values()]
    return Evaluation(result.to_json().encode(), result.verdict, max(utilisations, default=None), listed)
