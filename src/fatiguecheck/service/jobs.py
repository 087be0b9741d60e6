"""The work that runs on the executor, where a time limit can stop it."""

import errno
import json
import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from fatiguecheck import api
from fatiguecheck.batch.executor import WorkFailed
from fatiguecheck.batch.job import Basis, Job
from fatiguecheck.engine.result import Component, Verdict
from fatiguecheck.errors import Fault, InputError
from fatiguecheck.report.decision import Decision
from fatiguecheck.report.keys import KeySpec, load_signer
from fatiguecheck.report.overview import Overview
from fatiguecheck.report.pdf import node_picture, signed_report
from fatiguecheck.report.standing import overall_utilisation
from fatiguecheck.report.verify import Verification, verify_report
from fatiguecheck.service.tables import digest
from fatiguecheck.service.uploads import place_files
from fatiguecheck.submission.read import read_submission

MAX_TRACED = 2000  # assessments; the trace of one takes some 40 kB
MAX_NODE_MAPS = 100


class SigningFailed(WorkFailed):
    """The operator's key, time-stamp service or libraries failed. The message is for the operator alone."""


@dataclass(frozen=True)
class Evaluation:
    """A result as JSON, with what the queue and the review need of it."""

    result: bytes
    verdict: Verdict
    utilisation: float | None
    waived: int
    conditions: list[dict[str, Any]]
    node_maps: bytes | None


def admit(job: Job) -> Component:
    """Find every fault that the command line would, without the cost of a trace."""
    return _run(replace(job, traced=False), to_be_traced=True).result.component


def check(job: Job) -> bytes:
    return _run(job).result.to_json().encode()


def evaluate(job: Job) -> Evaluation:
    return _evaluation(_run(job))


def sign(job: Job, reviewed: bytes, key_spec: KeySpec, decision: Decision | None) -> tuple[Evaluation, bytes | None]:
    """Evaluate again and make the report; none if the result is no longer the one that was reviewed."""
    run = _run(job)
    evaluation = _evaluation(run)
    if _substance(evaluation.result) != _substance(reviewed):
        return evaluation, None
    try:
        return evaluation, signed_report(run, load_signer(key_spec), decision=decision)
    except InputError as error:
        if all(fault.file == run.submission.name for fault in error.faults):
            raise
        raise SigningFailed(str(error)) from None


def verify(pdf: bytes, basis: Basis, trust: tuple[bytes, ...], data: Path | None) -> Verification:
    return verify_report(
        pdf, basis.rulebook, trust=trust, data=data, profile=basis.profile, confirmations=basis.confirmations
    )


def _run(job: Job, *, to_be_traced: bool = False) -> api.Run:
    place_files(job.path)
    basis = job.basis
    try:
        submission = read_submission(job.path, basis.rulebook)
    except InputError as error:
        raise InputError(*map(_in_terms_of_uploads, error.faults)) from None
    count = sum(len(location.standards) for location in submission.locations)
    if count > MAX_TRACED and (job.traced or to_be_traced):
        problem = f"its locations times their standards are {count:,}, and the service traces at most {MAX_TRACED:,}"
        advice = "split it, use the command line, or post it to /api/v1/checks?trace=false"
        raise InputError(Fault(f"{problem}; {advice}", job.path.name, pointer="/locations"))
    return basis.run(submission, traced=job.traced)


def _in_terms_of_uploads(fault: Fault) -> Fault:
    absent = f"cannot be read: {os.strerror(errno.ENOENT)}"
    return replace(
        fault, message=fault.message.replace(absent, "was not sent; send it with the submission, as `files`")
    )


def _substance(result: bytes) -> Any:
    return json.loads(result) | {"version": None, "as_of": None}


def _evaluation(run: api.Run) -> Evaluation:
    result, overview = run.result, Overview(run.result)
    conditions: dict[str, dict[str, Any]] = {}
    for location in result.locations:
        for standard, assessment in location.assessments.items():
            if not assessment.binding:
                continue
            for remark in assessment.conditions:
                key = digest(json.dumps([standard, remark.clause, remark.text]))[:12]
                wording = {"id": key, "text": remark.text, "standard": standard, "clause": remark.clause}
                conditions.setdefault(key, {**wording, "locations": {}})["locations"][location.id] = None
    listed = [condition | {"locations": list(condition["locations"])} for condition in conditions.values()]
    return Evaluation(
        result.to_json().encode(),
        result.verdict,
        overall_utilisation(result),
        len(overview.waived),
        listed,
        _node_maps(run, overview),
    )


def _node_maps(run: api.Run, overview: Overview) -> bytes | None:
    """For the worst locations."""
    with_nodes = [
        (location.id, standard, assessment.nodes)
        for location in overview.ranked
        for standard, assessment in location.assessments.items()
        if assessment.nodes
    ]
    maps: dict[str, dict[str, str]] = {}
    for location_id, standard, nodes in with_nodes[:MAX_NODE_MAPS]:
        if picture := node_picture(run, location_id, standard, nodes):
            maps.setdefault(location_id, {})[standard] = picture
    return json.dumps(maps).encode() if maps else None
