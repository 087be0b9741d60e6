import json
import os
import pty
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from fatiguecheck import __version__
from fatiguecheck.cli import COMMANDS, schemas
from tests.cli.helpers import RULES, check, location, run, write

PROGRAM = [sys.executable, "-m", "fatiguecheck"]
CHECK = [*PROGRAM, "check", "--rules", RULES]


def test_version():
    assert run("--version").stdout == f"fatiguecheck {__version__}\n"


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_is_listed_and_has_help(name):
    assert f"  {name} " in run("--help").stdout
    assert run(name, "--help").stdout.startswith(f"Usage: fatiguecheck {name}")


def test_a_mistyped_command_gets_a_hint():
    assert "did you mean 'check'" in run("chekc").stderr
    done = run(write("part.json", location()))
    assert done.exit_code == 2
    assert "fatiguecheck check FILE" in done.stderr


@pytest.mark.parametrize(("error", "status"), [(KeyError("x"), 70), (KeyboardInterrupt(), 130)])
def test_no_accident_ends_with_the_status_of_a_verdict(monkeypatch, error, status):
    def broken(*_):
        raise error

    monkeypatch.setattr("fatiguecheck.cli.check.load_basis", broken)
    assert check(write("a.json", location())).exit_code == status


def test_a_small_check_loads_no_heavy_library():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", *CHECK[1:], write("a.json", location())], capture_output=True, text=True
    )
    loaded = {line.rpartition("|")[2].strip().partition(".")[0] for line in done.stderr.splitlines()}
    assert done.returncode == 0
    assert "numpy" in loaded
    heavy = {"pydantic", "jsonschema", "scipy", "weasyprint", "pyhanko", "fastapi", "openpyxl", "tqdm", "distributed"}
    assert not loaded & heavy


def test_a_reader_that_has_gone_changes_neither_status_nor_files():
    reading, writing = os.pipe()
    os.close(reading)
    name = write("a.json", location(works={}))
    done = subprocess.run([*CHECK, name, "--junit", "a.xml"], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (3, b"")
    assert Path("a.xml").exists()


@pytest.mark.parametrize("redirection", [">&- 2>&-", ">/dev/null 2>/dev/full"])
def test_streams_that_take_nothing_do_not_change_the_status(redirection):
    command = shlex.join([*CHECK, write("a.json", location(works={})), "a.json"])
    assert subprocess.run(f"{command} {redirection}", shell=True).returncode == 3


def test_a_terminal_gets_colour_and_a_progress_bar():
    import termios

    near, far = pty.openpty()
    termios.tcsetwinsize(far, (24, 100))
    names = write("a.json", location(stress=125)), write("b.json", location())
    environment = os.environ | {"TERM": "xterm", "NO_COLOR": ""}
    with subprocess.Popen([*CHECK, *names], stdout=far, stderr=far, env=environment):
        os.close(far)
        screen = b""
        try:
            while chunk := os.read(near, 4096):
                screen += chunk
        except OSError:  # how Linux says that the far end is closed
            pass
    os.close(near)
    assert b"\x1b[1;31mFAIL\x1b[0m" in screen
    assert b"0/2" in screen


def test_a_terminal_without_greek_letters_gets_escapes():
    name = write("a.json", location("Δ"))
    done = subprocess.run([*CHECK, name], capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert done.returncode == 0
    assert rb"\u0394" in done.stdout


@pytest.mark.parametrize("name", sorted(set(schemas.NAMES) - {"submission"}))
def test_schemas_are_json_schemas(name):
    schema = json.loads(run("schema", name).stdout)
    Draft202012Validator.check_schema(schema)
    assert not Draft202012Validator(schema).is_valid({"unheard-of": 1})


def test_the_submission_schema_knows_further_packs():
    validator = Draft202012Validator(json.loads(run("schema", "--rules", RULES).stdout))
    assert validator.is_valid(json.loads(Path(write("a.json", location())).read_text()))
    assert not validator.is_valid(json.loads(Path(write("a.json", location(works={"safty": 1}))).read_text()))


def test_a_stale_schema_is_noticed_and_rewritten(monkeypatch):
    from click.testing import CliRunner

    monkeypatch.setattr(schemas, "shipped", lambda _: Path())
    Path("result.schema.json").write_text("{}")
    steps = (["result", "--check"], ["result"], ["result", "--check"])
    assert [CliRunner().invoke(schemas.regenerate, step).exit_code for step in steps] == [1, 0, 0]


MANUAL = (Path(__file__).parents[2] / "docs/command-line.md").read_text(encoding="utf-8")


def test_the_manuals_first_commands_work():
    commands = MANUAL.split("```sh\n")[1].partition("```")[0].splitlines()
    assert [run(*shlex.split(command, comments=True)[1:]).exit_code for command in commands] == [0] * 6


@pytest.mark.parametrize("name", ["check", "explain", "init", "details", "schema"])
def test_the_manual_names_every_option(name):
    options = set(re.findall(r"--[\w-]+", run(name, "--help").stdout))
    assert options <= set(re.findall(r"--[\w-]+", MANUAL))
