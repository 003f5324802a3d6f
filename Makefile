# `make site` and `make test` set up all that they need. Pass build options like this:
#   make site ARGS="--strict --base-url https://example.org/ratings/"
PYTHON ?= python3
BIN := .venv/bin
PYTEST := $(BIN)/pytest -n auto --dist loadfile --no-loadscope-reorder
BIOME := node_modules/.bin/biome

.PHONY: site serve test quick bench pythons fresh windows lint lock

site: .venv/.runtime
	$(BIN)/carbonpress build $(ARGS)

serve: .venv/.runtime
	$(BIN)/carbonpress serve $(ARGS)

test: lint
	$(PYTEST) $(ARGS)

# For everyday work: leaves out the slow tests, which tests/conftest.py marks, and four slow folders.
quick: lint
	$(PYTEST) -m "not slow" $(addprefix --ignore=tests/,browser desk faults windows) $(ARGS)

bench: .venv/.dev
	$(BIN)/python -m tests.benchmarks $(ARGS)

# Installs and builds on the oldest and the newest Python that have wheels of every dependency.
# Needs micromamba and Pango, and takes some minutes.
PYTHONS ?= 3.10 3.14
pythons:
	sh scripts/try-pythons.sh $(PYTHONS)

# Starts, clones and builds a project from each kind of install. Needs git and micromamba.
fresh:
	sh scripts/try-fresh.sh

# Windows Python, under Wine, which has no Pango or browser and is slow. So these are the tests that
# depend on the system. Name others like this: make windows WINDOWS_TESTS=tests/portal
WINDOWS_TESTS ?= tests/windows tests/core tests/intake tests/publishing \
	$(patsubst %,tests/workflows/test_%.py,build check commands export init) \
	$(patsubst %,tests/desk/test_%.py,backup files guard) \
	$(patsubst %,tests/issuing/test_%.py,format_1 losses packs register release_0_1_0)
# Under Wine, Python can write to a pipe but not to a file.
windows: SHELL := bash -o pipefail
windows:
	CI= sh scripts/wine-python.sh -m pytest -m "not slow" $(WINDOWS_TESTS) $(ARGS) 2>&1 </dev/null | cat

lint: .venv/.dev node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python scripts/check_templates.py templates
	if [ -x $(BIOME) ] || [ -n "$$CI" ]; then $(BIOME) ci --error-on-warnings; else echo "Skipped Biome, which needs npm"; fi

.venv/.runtime: requirements.lock pyproject.toml
	PYTHON=$(PYTHON) sh scripts/setup.sh requirements.lock
	touch $@

.venv/.dev: requirements-dev.lock pyproject.toml
	PYTHON=$(PYTHON) sh scripts/setup.sh requirements-dev.lock
	touch $@ .venv/.runtime

# Biome and axe-core. Without npm, the checks that use them skip.
node_modules/.installed: package.json
	if command -v npm >/dev/null; then npm install --silent --no-package-lock --no-audit --no-fund && touch $@; fi

# After a change to the dependencies in pyproject.toml. Needs uv.
UV ?= uv
COMPILE = $(UV) pip compile pyproject.toml --quiet --universal --generate-hashes --no-header --python-version 3.10
lock:
	$(COMPILE) --extra dev -o requirements-dev.lock
	$(COMPILE) --constraint requirements-dev.lock --no-annotate -o requirements.lock
