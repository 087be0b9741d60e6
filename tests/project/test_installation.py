"""Installed away from the checkout, the product does its main job."""

import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
UV = shutil.which("uv", path=f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
pytestmark = pytest.mark.system


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, timeout=600, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_checks_signs_and_verifies(source, tmp_path):
    requirement = f"git+{ROOT.as_uri()}@{run('git', 'rev-parse', 'HEAD', cwd=ROOT).strip()}"
    if source == "wheel":
        run(UV, "build", "--quiet", "--out-dir", tmp_path / "dist", ROOT)
        (requirement,) = (tmp_path / "dist").glob("*.whl")
    environment = tmp_path / "environment"
    run(UV, "venv", "--quiet", "--python", sys.executable, environment)
    # Only what the project declares is installed, at the versions that the tests ran on.
    pinned = tmp_path / "pinned.txt"
    lines = (ROOT / "requirements.txt").read_text().splitlines()
    pinned.write_text("\n".join(line.rstrip(" \\") for line in lines if "==" in line and line[0].isalnum()))
    run(UV, "pip", "install", "--quiet", "--python", environment, "--constraint", pinned, requirement)

    work = shutil.copytree(ROOT / "examples/crane-runway", tmp_path / "work")
    scripts = Path(sysconfig.get_path("scripts", "venv", {"base": environment}))
    located = run(scripts / "python", "-c", "import fatiguecheck.service.app as m; print(m.__file__)", cwd=work)
    assert located.startswith(str(environment))
    assert "PASS" in run(scripts / "fatiguecheck", "check", "submission.json", "--report", "report.pdf", cwd=work)
    assert "pass" in run(scripts / "fatiguecheck", "verify", "report.pdf", cwd=work).lower()
