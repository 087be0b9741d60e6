"""The part of a buyer's profile that a supplier's report may carry."""

import json
import re

from fatiguecheck.engine.profile import Profile

_NOT_IN_YAML = re.compile("[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")


def extract_for(profile: Profile, component: str) -> bytes | None:
    """The profile without the waivers of other components; None if it has none. Written as JSON, which is YAML."""
    waivers = profile.data.get("waivers", [])
    own = [waiver for waiver in waivers if waiver["component"] == component]
    if len(own) == len(waivers):
        return None
    text = json.dumps({**profile.data, "waivers": own}, indent=2, ensure_ascii=False)
    return _NOT_IN_YAML.sub(lambda found: f"\\u{ord(found[0]):04x}", f"{text}\n").encode()
