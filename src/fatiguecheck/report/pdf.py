"""The signed report."""

from dataclasses import replace
from datetime import UTC, datetime
from functools import partial

import numpy as np
from markupsafe import Markup

from fatiguecheck.api import Run
from fatiguecheck.engine.evaluate import VERDICTS
from fatiguecheck.engine.result import Nodes
from fatiguecheck.report import comparison, overview
from fatiguecheck.report.attachments import MAX_TRACED_LOCATIONS, data_description, enclose
from fatiguecheck.report.calculation import Calculation
from fatiguecheck.report.decision import Decision
from fatiguecheck.report.findings import nodes_text
from fatiguecheck.report.keys import Signer
from fatiguecheck.report.node_map import node_map
from fatiguecheck.report.plots import plot_svg
from fatiguecheck.report.printing import print_pdf
from fatiguecheck.report.signing import sign
from fatiguecheck.report.templating import render

__all__ = ["Decision", "signed_report"]
_STAMP_BOX = (318, 62, 544, 140)  # in points; print.css keeps the foot of the first page clear for it


def signed_report(run: Run, signer: Signer, *, decision: Decision | None = None) -> bytes:
    """A certified PDF/A-3b file. `run` must be traced. It starts an event loop, so call it outside one."""
    if decision:
        if decision.outcome == "approved" and run.result.verdict != "pass":
            raise ValueError("only a pass can be approved")
        zoned = decision.time if decision.time.tzinfo else decision.time.replace(tzinfo=UTC)
        decision = replace(decision, time=zoned.astimezone(UTC))
    now, whole = datetime.now(UTC), overview.Overview(run.result)
    attachments = enclose(run, decision, {location.id for location in whole.in_full})
    described = {attachment.description: attachment.name for attachment in attachments}
    html = render(
        "report.html",
        run=run,
        result=run.result,
        overview=whole,
        limits=overview,
        all_traced=len(run.result.locations) <= MAX_TRACED_LOCATIONS,
        decision=decision,
        signer=signer.identity,
        time=now,
        attachments=attachments,
        attachment_of=lambda file: described.get(data_description(file.name)),
        calculation_of=Calculation,
        comparison=comparison,
        nodes_text=nodes_text,
        node_picture=partial(node_picture, run),
        plot_svg=plot_svg,
    )
    stamp = render("stamp.html", signer=signer.identity, time=now, time_stamped=signer.timestamp_url is not None)
    return sign(print_pdf(html, now, attachments), signer, print_pdf(stamp, now), _STAMP_BOX)


def node_picture(run: Run, location: str, standard: str, summary: Nodes) -> Markup | None:
    for field in run.node_fields:
        if (field.location.id, field.standard) == (location, standard) and field.location.nodes:
            verdicts = np.array(VERDICTS)[field.verdicts]
            return node_map(field.location.nodes, field.utilisations, verdicts, summary)
    return None
