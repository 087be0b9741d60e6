"""The steps of features/README.md, as plain Python: `World().perform(text, table)`."""

import os
import re
from copy import deepcopy
from datetime import date
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import fatiguecheck
from fatiguecheck import api
from fatiguecheck.rulebook.rulebook import open_rulebook
from tests.features.cells import TOLERANCE, UNKNOWN, agrees, pairs, put, put_assignments, read, records
from tests.features.limits import limit_faults

_STEPS = []
_WITHIN = rf"(?:,? ({TOLERANCE}))?"
_REMARKS = {"assumption": "assumptions", "condition": "conditions", "note": "notes", "unverified rule": "unverified"}
_REMARK = "|".join(_REMARKS)


def step(pattern):
    def register(method):
        _STEPS.append((re.compile(pattern + ":?"), method))
        return method

    return register


@cache
def find_step(text):
    """The method that performs a step, and its arguments; None if it is not a shared step."""
    return next(((method, match.groups()) for pattern, method in _STEPS if (match := pattern.fullmatch(text))), None)


@cache
def _rulebook_with(folder):
    return open_rulebook([folder])


def _find_check(assessment, name):
    return next((check for check in assessment.checks if check.id == name), None)


def _mentions(texts, words):
    return any(words.lower() in text.lower() for text in texts)


def _remarks(assessment, kind):
    return [f"{remark.rule}: {remark.text}" for remark in getattr(assessment, _REMARKS[kind])]


def _summary(assessment):
    held_up = (
        f"{check.id} is {check.verdict}: {check.reason}" for check in assessment.checks if check.verdict != "pass"
    )
    return "; ".join(held_up) or "all checks pass"


def observe(assessment, subject):
    """What an assessment says of `verdict`, `check X`, `utilisation of check X`, `advice X` or a named value."""
    if subject == "verdict":
        return assessment.verdict
    if match := re.fullmatch(r"(utilisation of )?check (\S+)", subject):
        check = _find_check(assessment, match[2])
        if match[1]:
            return UNKNOWN if check is None or check.utilisation is None else check.utilisation
        return "not-applicable" if check is None else check.verdict
    if match := re.fullmatch(r"advice (\S+)", subject):
        return next((advice.value for advice in assessment.advice if advice.name == match[1]), "absent")
    return assessment.values.get(subject, UNKNOWN)


def difference(assessment, subject, cell, tolerance=None):
    """How the assessment differs from what is expected of it; None if it does not."""
    if subject in _REMARKS or subject in ("missing", "reason"):
        if subject in _REMARKS:
            found = _remarks(assessment, subject)
        elif subject == "missing":
            found = [field for check in assessment.checks for field in check.missing]
        else:
            found = [check.reason for check in assessment.checks if check.verdict != "pass"]
        holds = _mentions(found, cell.removeprefix("not: ")) != cell.startswith("not: ")
    else:
        found = observe(assessment, subject)
        holds = agrees(found, cell, tolerance)
    return None if holds else f"{subject}: expected {cell}, found {found!r} ({_summary(assessment)})"


class World:
    """One scenario's submission and its result. A `rulebook` takes the place of the installed rules."""

    def __init__(self, rulebook=None):
        extra = os.environ.get("FATIGUECHECK_TEST_RULES")
        self.rulebook = rulebook or (_rulebook_with(extra) if extra else None)
        self.standards = []
        self.locations = [{"id": "first"}]
        self.location = self.locations[0]
        self.table = self.text = self._folder = self._result = self._standard = self._profile = self._day = None

    def perform(self, text, table=None, docstring=None):
        found = find_step(text)
        if found is None:
            raise LookupError(f"no shared step reads {text!r}")
        self.table, self.text = table, docstring
        found[0](self, *found[1])

    def close(self):
        if self._folder:
            self._folder.cleanup()

    def _submission(self, locations):
        return {"format": 1, "component": {"id": "feature"}, "standards": self.standards, "locations": locations}

    @property
    def folder(self):
        return self._folder and Path(self._folder.name)

    def read(self, locations):
        return api.read_submission(self._submission(locations), self.rulebook, folder=self.folder)

    def check(self, locations):
        if self.rulebook is None:
            submission = self._submission(locations)
            return fatiguecheck.check(submission, folder=self.folder, profile=self._profile, as_of=self._day)
        # The public function would load the changed packs again on every call.
        profile = self._profile and api.load_profile(self._profile)
        return api.run(self.read(locations), self.rulebook, profile=profile, as_of=self._day).result

    @property
    def result(self):
        if self._result is None:
            self._result = self.check(self.locations)
        return self._result

    @property
    def location_result(self):
        return next(location for location in self.result.locations if location.id == self.location["id"])

    @property
    def standard(self):
        return self._standard or self.standards[0]

    @property
    def assessment(self):
        return self.location_result.assessments[self.standard]

    def set(self, field, value):
        put(self.location, field, value)
        self._result = None

    def named_check(self, name):
        check = _find_check(self.assessment, name)
        assert check, f"{name} did not apply; these did: {[check.id for check in self.assessment.checks]}"
        return check

    def expect(self, subject, cell, tolerance=None):
        fault = difference(self.assessment, subject, cell, tolerance)
        assert fault is None, fault

    def refusal(self, locations):
        try:
            self.check(locations)
        except fatiguecheck.InputError as error:
            return str(error)
        return ""

    # Describing a submission

    @step(r'the standards? ("[^"]+"(?:(?:,| and) "[^"]+")*)')
    def _choose_standards(self, names):
        self.standards, self._result = re.findall(r'"([^"]+)"', names), None

    @step(r"(?:a location with|the location has)")
    def _describe(self):
        for field, cell in pairs(self.table):
            self.set(field, read(cell))

    @step(r'"([^"]+)" is set to ?(.*)')
    def _set_field(self, field, cell):
        self.set(field, read(cell))

    @step(r'"([^"]+)" is left out')
    def _leave_out(self, field):
        self.set(field, None)

    @step(r"the changes ?(.*)")
    def _change(self, assignments):
        put_assignments(self.location, assignments)
        self._result = None

    @step(r"the (\w+) spectrum(?:, repeated (\S+) times)?")
    def _spectrum(self, component, repeats):
        self.set(f"loading.{component}", {"spectrum": records(self.table)})
        self.set(f"loading.{component}.repeats", read(repeats or ""))

    @step(r"the (\w+) history ([-+\d.eE, ]+?)(?:, repeated (\S+) times)?")
    def _history(self, component, samples, repeats):
        self.set(f"loading.{component}", {"history": [read(sample) for sample in samples.split(",")]})
        self.set(f"loading.{component}.repeats", read(repeats or ""))

    @step(r'the list "([^"]+)"')
    def _list(self, field):
        self.set(field, records(self.table))

    @step(r'another location "([^"]+)" (with|like the first, but)')
    def _add_location(self, name, kind):
        first = self.locations[0]
        self.location = {**({} if kind == "with" else deepcopy(first)), "id": name}
        self.locations.append(self.location)
        self._describe()
        self.location = first

    @step(r'the submitter claims(?: under "([^"]+)")?')
    def _claim(self, key):
        claims = self.location.setdefault("claims", {}).setdefault(key or self.standard.partition("@")[0], {})
        claims.update({name: read(cell) for name, cell in pairs(self.table) if cell})
        self._result = None

    @step(r'a file "([^"]+)" containing')
    def _file(self, name):
        self._folder = self._folder or TemporaryDirectory()
        path = Path(self._folder.name, name)
        path.write_text(self.text + "\n", encoding="utf-8")
        self._result = None
        return path

    @step(r"the buyer's profile(?:, on (\d{4}-\d\d-\d\d))?")
    def _buyers_profile(self, day):
        self._profile, self._day = self._file("profile.yaml"), day and date.fromisoformat(day)

    @step(r"(?:it|the submission) is checked")
    def _checked(self):
        """For the reader only: the check runs when its result is first needed, so that a refusal can be expected."""

    @step(r'we look at the (location|standard) "([^"]+)"')
    def _look_at(self, kind, name):
        if kind == "standard":
            self._standard = name
        else:
            self.location = next(location for location in self.locations if location["id"] == name)

    # Expectations

    @step(r"the (?:(location|submission)'s )?verdict is (\S+)")
    def _verdict(self, whose, verdict):
        if whose is None:
            self.expect("verdict", verdict)
        else:
            found = (self.result if whose == "submission" else self.location_result).verdict
            assert found == verdict, f"the {whose}'s verdict is {found}"

    @step(r'the check "([^"]+)" (passes|fails|does not apply|is \S+|gives \S+)')
    def _check_verdict(self, name, words):
        verdicts = {"passes": "pass", "fails": "fail", "does not apply": "not-applicable"}
        self.expect(f"check {name}", verdicts.get(words, words.split()[-1]))

    @step(rf'the check "([^"]+)" has (?:a |the )?utilisation (?:of )?(.+?){_WITHIN}')
    def _check_utilisation(self, name, cell, tolerance):
        self.expect(f"utilisation of check {name}", cell, tolerance)

    @step(r'the check "([^"]+)" says "(.+)"')
    def _check_reason(self, name, words):
        reason = self.named_check(name).reason
        assert _mentions([reason], words), f"{name} says: {reason}"

    @step(r'the check "([^"]+)" asks for "([^"]+)"')
    def _check_missing(self, name, field):
        missing = self.named_check(name).missing
        assert field in missing, f"{name} asks for {missing}"

    @step(r'the governing check is "([^"]+)"')
    def _governing(self, name):
        assert self.assessment.governing == name, f"{self.assessment.governing} governs"

    @step(rf'(?:the value )?"([^"]+)" is (.+?){_WITHIN}')
    def _value(self, name, cell, tolerance):
        self.expect(name, cell, tolerance)

    @step(rf"the values are{_WITHIN}")
    def _values(self, tolerance):
        found = [difference(self.assessment, name, cell, tolerance) for name, cell in pairs(self.table) if cell]
        assert found, "the table expects nothing"
        assert not any(found), "\n".join(filter(None, found))

    @step(rf'the column "([^"]+)" is (.+?){_WITHIN}')
    def _column(self, name, cells, tolerance):
        listings = [listing for listing in self.assessment.listings if name in listing.columns]
        assert listings, f"no listing has {name}: {[listing.columns for listing in self.assessment.listings]}"
        found = [row[listings[0].columns.index(name)] for row in listings[0].rows]
        expected = [cell.strip() for cell in cells.split(",")]
        assert len(found) == len(expected), f"{name} is {found}"
        assert all(agrees(*pair, tolerance) for pair in zip(found, expected, strict=True)), f"{name} is {found}"

    @step(rf'(an?|no) ({_REMARK}) mentions "(.+)"')
    def _remark(self, article, kind, words):
        self.expect(kind, f"not: {words}" if article == "no" else words)

    @step(r"no unverified rule is used")
    def _all_verified(self):
        assert not self.assessment.unverified, self.assessment.unverified

    @step(rf'the advice "([^"]+)" is (.+?){_WITHIN}')
    def _advice(self, name, cell, tolerance):
        self.expect(f"advice {name}", cell, tolerance)

    @step(r'(some|no) advice mentions "(.+)"')
    def _advice_text(self, quantity, words):
        texts = [f"{advice.name}: {advice.text}" for advice in self.assessment.advice]
        assert _mentions(texts, words) == (quantity == "some"), texts

    @step(r'the claim "([^"]+)" (agrees|disagrees)(?: on the (unsafe|cautious) side)?')
    def _claim_outcome(self, name, outcome, side):
        claim = {claim.name: claim for claim in self.assessment.claims}[name]
        assert claim.agrees == (outcome == "agrees"), claim
        assert side is None or claim.side == side, claim

    @step(r'the field "([^"]+)" is reported as unread')
    def _unread(self, field):
        assert field in self.location_result.unread, self.location_result.unread

    @step(rf'the plot "([^"]+)" has a series "([^"]+)"(?: through \((\S+), (\S+)\){_WITHIN})?')
    def _plot(self, name, label, x, y, tolerance):
        plot = {plot.name: plot for plot in self.assessment.plots}[name]
        points = {series.label: series.points for series in plot.series}[label]
        assert any(x is None or (agrees(a, x, tolerance) and agrees(b, y, tolerance)) for a, b in points), points

    @step(r'the submission is refused(?:,? (?:with|mentioning) ("[^"]+"(?:(?:,| and) "[^"]+")*))?')
    def _refused(self, quoted):
        message = self.refusal(self.locations)
        assert message, "the submission was accepted"
        assert all(_mentions([message], words) for words in re.findall(r'"([^"]+)"', quoted or "")), message

    @step(r'the check "([^"]+)" refuses the submission')
    def _refused_by(self, name):
        # A refusal does not name its check, so it is known by the fixed words of the check's reason.
        rules = (self.rulebook or open_rulebook()).pack(self.standard).rules
        reason = (rules.get(name) or rules[name.partition(".")[2]]).definition["reason"]
        message = self.refusal(self.locations)
        assert message, "the submission was accepted"
        assert all(words.strip() in message for words in re.split(r"{[\w.]+}", reason)), message

    @step(r"the inputs have these limits")
    def _limits(self):
        faults = limit_faults(self.check, pairs(self.table))
        assert not faults, "\n".join(faults)

    @step(rf"these variations hold{_WITHIN}")
    def _variations(self, tolerance):
        accepted, faults = [], []
        for name, row in self.variation_rows():
            location, expected = self._variation(name, row)
            if "refusal" not in expected:
                accepted.append((row, location, expected))
            elif not _mentions([message := self.refusal([location, *self.locations[1:]])], expected["refusal"]):
                faults.append(f"{row}: {message or 'it was accepted'}")
        assert len(self.table) > 1, "the table has no rows"
        results = self.check([entry[1] for entry in accepted] + self.locations[1:]).locations if accepted else ()
        for (row, _, expected), result in zip(accepted, results, strict=False):
            found = (difference(result.assessments[self.standard], *pair, tolerance) for pair in expected.items())
            faults.extend(f"{row}: {fault}" for fault in found if fault)
        assert not faults, "\n".join(faults)

    def variation_rows(self):
        return [(f"row-{number}", row) for number, row in enumerate(self.table[1:], 1)]

    def _variation(self, name, row):
        location, expected = {**deepcopy(self.locations[0]), "id": name}, {}
        for heading, cell in zip(self.table[0], row, strict=True):
            if heading.startswith("->"):
                expected |= {heading.removeprefix("->").strip(): cell} if cell else {}
            elif heading == "changes":
                put_assignments(location, cell)
            elif heading != "case":
                put(location, heading, read(cell))
        assert expected, f"{row} expects nothing"
        return location, expected
