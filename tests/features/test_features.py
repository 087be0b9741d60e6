"""Runs every folder of features/ that has no module of its own here, such as test_my_pack.py for features/my-pack/."""

import re
from pathlib import Path

from pytest_bdd import scenario
from pytest_bdd.feature import get_features

from tests.features.replay import FEATURES


def _identifier(text):
    return re.sub(r"\W+", "_", text.lower(), flags=re.ASCII).strip("_")


def _collect(folder):
    """Test names carry folder and file, so that `pytest -k` can choose them."""
    for feature in get_features([str(folder)]):
        for title in feature.scenarios:
            name = f"test_{_identifier(folder.name)}__{_identifier(Path(feature.filename).stem)}__{_identifier(title)}"
            while name in globals():
                name += "_"
            globals()[name] = scenario(feature.filename, title)(lambda: None)


for _folder in sorted(path for path in FEATURES.iterdir() if path.is_dir()):
    if not Path(__file__).with_name(f"test_{_identifier(_folder.name)}.py").exists():
        _collect(_folder)
