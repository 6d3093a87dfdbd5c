PYTHON ?= python3
BIN := .venv/bin
SETS ?= ../shared/data/dedupe
BULK ?= ../shared/data/bulk
RUNNERS ?= ../shared/checks/peers
PEERS := var/peers
READY := .venv/.installed
PINNED := --quiet --no-deps --requirement requirements.txt --editable .
SIDE_BY_SIDE := --numprocesses auto --maxprocesses 4

.PHONY: demo up bytecode test test-slow test-stack lint bench faults secrets model lock

demo: $(READY)
	$(BIN)/sheaf demo --airflow --dir var/demo

up: $(READY)
	$(BIN)/sheaf up

# As an installation has it. Tests and benchmarks start many processes, which may not be allowed to write it.
bytecode: $(READY)
	$(BIN)/python -m compileall -q include/sheaf

test: bytecode
	$(BIN)/pytest -m "not stack and not slow" $(SIDE_BY_SIDE)

test-slow: bytecode
	$(BIN)/pytest -m slow $(SIDE_BY_SIDE)

test-stack: bytecode
	$(BIN)/pytest -m stack

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# On a quiet machine. docs/performance.md says what BULK and RUNNERS hold, and how to run a part alone.
bench: bytecode $(PEERS)/.installed
	$(BIN)/python benchmarks/peers.py $(BULK) $(RUNNERS) $(PEERS)/bin/python
	$(BIN)/python benchmarks/many_sources.py
	$(BIN)/python benchmarks/scale.py $(BULK)

faults: bytecode
	$(BIN)/python benchmarks/faults.py $(BULK)

$(PEERS)/.installed: benchmarks/peers.txt | $(READY)
	$(PYTHON) -m venv $(PEERS)
	$(BIN)/uv pip install --python $(PEERS)/bin/python --quiet --compile-bytecode --requirement $< \
		|| $(PEERS)/bin/python -m pip install --quiet --requirement $<
	@touch $@

# The secrets for docker-compose.yaml. Needs no installation, and overwrites nothing.
secrets:
	$(PYTHON) deploy/make_secrets.py

# The labelled sets cannot be redistributed; docs/model.md says where each comes from.
model: $(READY)
	$(BIN)/sheaf train --fresh --no-decisions $(SETS)/*/ --out include/sheaf/match/data/model.json

# Pins what pyproject.toml declares, keeping the versions that are already pinned.
lock: $(READY)
	$(BIN)/uv pip compile pyproject.toml --extra production --group dev --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file requirements.txt

# uv is several times as fast; pip is there for a mirror that only pip has been told about.
$(READY): requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "Sheaf needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --constraint requirements.txt uv
	$(BIN)/uv pip install --python $(BIN)/python --compile-bytecode $(PINNED) || $(BIN)/python -m pip install $(PINNED)
	@touch $@
