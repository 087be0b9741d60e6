"""Compare the values that a submitter claims with the recomputed ones."""

import math
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Literal

from fatiguecheck.engine.assessor import Assessor, Extras
from fatiguecheck.engine.result import Check, Claim, Remark, Scalar
from fatiguecheck.engine.row import Row, spelt, storable
from fatiguecheck.engine.slips import effect_on_utilisation, likely_cause
from fatiguecheck.errors import Fault, InputError, did_you_mean, excerpt
from fatiguecheck.rulebook.program import Definition, Target
from fatiguecheck.units import UnitError, parse_quantity

LEAST_TOLERANCE = 0.005
"""A hand calculation rounds as it goes."""
GREATEST_TOLERANCE = 0.05
_SAFER = {"fat": "lower", "design_strength": "lower", "life": "lower", "damage": "higher", "utilisation": "higher"}
_Side = Literal["unsafe", "cautious", "unknown"]


def tolerance(claimed: float) -> float:
    """Half a unit of the last digit given, within the two bounds. Trailing zeros are not digits given."""
    last_digit = Decimal(f"{claimed:.12g}").normalize().as_tuple().exponent
    return min(max(0.5 * 10.0 ** int(last_digit), LEAST_TOLERANCE * abs(claimed)), GREATEST_TOLERANCE * abs(claimed))


def compare_claims(assessor: Assessor, row: int, claimed: Mapping[str, Scalar]) -> Extras:
    """Raises `InputError` for a claim that names nothing, or whose value is of the wrong kind."""
    comparison = _Comparison(assessor, row)
    claims, faults = [], list[Fault]()
    for name, value in claimed.items():
        try:
            claims.append(comparison.compare(name, value))
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(*faults)
    claims = comparison.with_origins(claims)
    checks, notes = [], []
    for claim in claims:
        name, title, text = f"claim.{claim.name}", f"Claimed {claim.name}", comparison.describe(claim)
        if claim.side == "cautious" or (not claim.agrees and not assessor.binding):
            notes.append(Remark(name, text, clause="claims"))
        elif claim.side:
            checks.append(
                Check(name, title, "claims", "fail" if claim.side == "unsafe" else "undetermined", reason=text)
            )
    return Extras(checks, notes, claims)


class _Comparison:
    def __init__(self, assessor: Assessor, row: int) -> None:
        self.assessor, self.row = assessor, Row(assessor.run, row)
        self.location = assessor.run.batch.location(row)
        self.trace = assessor.trace(row)
        self.unknown: set[str] = set()

    def _refusal(self, name: str, message: str) -> InputError:
        return InputError(self.location.where.fault("claims", f"{self.assessor.pack.id}, {excerpt(name)}: {message}"))

    def compare(self, name: str, claimed: Scalar) -> Claim:
        if name == "verdict":
            return self._verdict(claimed)
        program = self.assessor.run.program
        target = program.find(name)
        rule = program.definitions[target.name] if target else None
        if (
            not target
            or not rule
            or rule.axis
            or rule.kind in ("function", "selector", "note")
            or rule.type.kind in ("list", "record")
        ):
            hint = did_you_mean(name, [*self.trace.values(), "verdict"]) or "; `fatiguecheck explain` shows the names"
            raise self._refusal(name, f"no value has this name, so it cannot be claimed{hint}")
        computed = self.row.value(target)
        if computed is None:
            self.unknown.add(name)
        else:
            self.trace.follow(target)
        if rule.type.kind == "number":
            return self._number(name, target, rule, claimed, computed)
        if type(claimed) is not (bool if rule.type.kind == "flag" else str):
            raise self._refusal(name, f"found {excerpt(claimed)}; {rule.type} is needed")
        if claimed == computed:
            return Claim(name, claimed, computed, True)
        side: _Side = "unknown"
        if isinstance(computed, bool) and (
            safer := rule.written.get("safer", "lower" if rule.kind == "check" else None)
        ):
            side = "cautious" if claimed == (safer == "higher") else "unsafe"
        return Claim(name, claimed, computed, False, side=side)

    def _verdict(self, claimed: Scalar) -> Claim:
        if claimed not in ("pass", "fail", "undetermined", "not-applicable"):
            raise self._refusal("verdict", f"found {excerpt(claimed)}; accepted: 'pass', 'fail', 'undetermined'")
        computed = self.assessor.assessment(self.row.index, False).verdict
        if claimed == computed:
            return Claim("verdict", claimed, computed, True)
        side: _Side = "cautious" if claimed != "pass" else "unsafe" if computed == "fail" else "unknown"
        return Claim("verdict", claimed, computed, False, side=side)

    def _in_rule_unit(self, name: str, rule: Definition, claimed: Scalar) -> tuple[float, float]:
        """The claimed number and its tolerance."""
        if claimed is None:
            return math.inf, 0.0
        if isinstance(claimed, bool):
            raise self._refusal(name, f"found {claimed}; a number is needed, or null for an unlimited value")
        if not isinstance(claimed, str):
            return float(claimed), tolerance(claimed)
        try:
            number, unit = parse_quantity(claimed)
        except UnitError as error:
            raise self._refusal(name, str(error)) from None
        if unit.dimension != rule.unit.dimension:
            raise self._refusal(name, f"found {excerpt(claimed)}; {rule.type} is needed")
        value = (number * unit.factor + unit.offset - rule.unit.offset) / rule.unit.factor
        return value, tolerance(number) * unit.factor / rule.unit.factor

    def _number(self, name: str, target: Target, rule: Definition, written: Scalar, computed: Scalar) -> Claim:
        claimed, allowed = self._in_rule_unit(name, rule, written)
        claim = Claim(name, storable(claimed), storable(computed), False, rule.unit_name, allowed, "unknown")
        if not isinstance(computed, float):
            return claim
        if claimed == computed or abs(claimed - computed) <= allowed * (1 + 1e-9):
            return replace(claim, agrees=True, side=None)
        cause = likely_cause(self.trace, target, claimed, computed, allowed)
        safer = rule.written.get("safer") or _SAFER.get(rule.name.removeprefix("combined."))
        if safer or rule.kind == "check":
            cautious = (claimed > computed) == (safer != "lower")
            return replace(claim, side="cautious" if cautious else "unsafe", likely_cause=cause)
        effect = effect_on_utilisation(self.row, target, claimed * rule.unit.factor + rule.unit.offset)
        return replace(
            claim, side="unsafe" if effect < 0 else "cautious" if effect > 0 else "unknown", likely_cause=cause
        )

    def with_origins(self, claims: list[Claim]) -> list[Claim]:
        """Name for each wrong claim the earliest wrong one that it follows from."""
        wrong = [name for name in self.trace.steps if any(claim.name == name and not claim.agrees for claim in claims)]
        breached = [check.id for check in self.assessor.checks[self.row.index] if check.verdict != "pass"]

        def origin(claim: Claim) -> str:
            behind = self.trace.behind(breached if claim.name == "verdict" else [claim.name])
            fallback = wrong[0] if claim.name == "verdict" and wrong else claim.name
            return next((name for name in wrong if name in behind), fallback)

        return [claim if claim.agrees else replace(claim, first_difference=origin(claim)) for claim in claims]

    def describe(self, claim: Claim) -> str:
        claimed, computed = (
            "unlimited" if one is None else spelt(one, claim.unit) for one in (claim.claimed, claim.computed)
        )
        if claim.name in self.unknown:
            return f"{claim.name} is claimed as {claimed}, but has no value here."
        side = {"unsafe": "on the unsafe side", "cautious": "on the cautious side"}.get(str(claim.side))
        sentences = [
            f"{claim.name} is claimed as {claimed} but computed as {computed}{f', an error {side}' if side else ''}."
        ]
        if claim.first_difference not in (None, claim.name):
            sentences.append(f"The two first part at {claim.first_difference}.")
        if claim.likely_cause:
            sentences.append(f"Likely cause: {claim.likely_cause}.")
        return " ".join(sentences)
