import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
NAMES = re.compile(r"\b(en ?1993|eurocode|iiw|fkm|hfmi|en ?10025|bs ?7910)", re.IGNORECASE)


def test_the_source_names_no_standard():
    files = list((ROOT / "src").rglob("*.py"))
    assert len(files) > 50
    named = {str(path.relative_to(ROOT)) for path in files if NAMES.search(path.read_text(errors="ignore"))}
    assert named == set()
