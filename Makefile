PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test lint bench model

run: .venv/run.stamp
	$(BIN)/railcause query recurring-causes
	$(BIN)/railcause app

test: .venv/dev.stamp
	$(BIN)/python -m compileall -q railcause ingest/railreports  # tests start hundreds of processes
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile

lint: .venv/dev.stamp
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/dev.stamp
	$(BIN)/pip install --quiet -e '.[bench]'
	$(BIN)/python -m benchmarks

model: .venv/dev.stamp
	$(BIN)/pip install --quiet -e '.[train]'
	$(BIN)/python -m training "$$RAILCAUSE_CORPUS"
	$(BIN)/python -m training.arguments "$$RAILCAUSE_CORPUS"
	$(BIN)/python -m training.fra "$$RAILCAUSE_CORPUS"

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/run.stamp: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet -r requirements.txt
	touch $@

.venv/dev.stamp: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet -e '.[dev]'
	touch $@ .venv/run.stamp
