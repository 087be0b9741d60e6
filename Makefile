PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
DEMO := build/demo
# The demo signs with a throwaway key of its own, and leaves your keys and data alone.
DEMO_RUN := FATIGUECHECK_HOME=$(DEMO)/home $(BIN)/fatiguecheck

.PHONY: install demo test test-system lint schemas docs lock bench mutants fuzz

install: $(VENV)/installed

$(VENV)/installed: requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed; name it with PYTHON=...")'
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check uv
	$(BIN)/uv pip install --quiet --compile-bytecode --python $(BIN)/python --require-hashes -r requirements.txt
	$(BIN)/uv pip install --quiet --python $(BIN)/python --no-deps --editable .
	$(BIN)/python -m compileall -q src
	@$(BIN)/python -W ignore -c 'import weasyprint' >/dev/null 2>&1 || { \
	  echo "PDF reports need the Pango and HarfBuzz libraries, which were not found. Install them and run make again:"; \
	  echo "  Debian, Ubuntu: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"; \
	  echo "  Fedora: sudo dnf install pango        macOS: brew install pango"; exit 1; }
	@touch $@

demo: install
	@mkdir -p $(DEMO)
	$(DEMO_RUN) check examples/crane-runway/submission.json --report $(DEMO)/crane-runway.pdf --force
	$(DEMO_RUN) verify $(DEMO)/crane-runway.pdf

test: install
	$(BIN)/pytest -q -n auto -m "not system"

test-system: install
	.ci/postgres.sh $(BIN)/pytest -q -m system

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python -m fatiguecheck.cli.schemas --check
	$(BIN)/python tools/coverage_page.py --check

schemas: install
	$(BIN)/python -m fatiguecheck.cli.schemas

docs: install
	$(BIN)/python tools/coverage_page.py

mutants: install
	$(BIN)/python -m tests.mutation --jobs 2 $(MUTANTS)

bench: install
	$(BIN)/uv pip install --quiet --python $(BIN)/python --group bench
	$(BIN)/python -m benchmarks $(BENCH)

fuzz: install
	FATIGUECHECK_FUZZ_SECONDS=$${FATIGUECHECK_FUZZ_SECONDS:-20} $(BIN)/pytest -q -s tests/fuzz

lock: install
	$(BIN)/uv pip compile pyproject.toml --all-extras --group dev --universal --generate-hashes --no-header \
	  --python-version 3.11 --quiet --output-file requirements.txt
