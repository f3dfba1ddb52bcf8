PYTHON ?= python3
BIN := .venv/bin
LOWEST := .venv/lowest
# In the order of the folders, the slow files come first, and no core waits for one at the end.
PARALLEL := --numprocesses auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder

.PHONY: run test test-lowest lint bench model

run: .venv/run.stamp
	$(BIN)/railcause query recurring-causes
	$(BIN)/railcause app

test: .venv/dev.stamp
	$(BIN)/python -m compileall -q railcause ingest/railreports  # tests start hundreds of processes
	$(BIN)/pytest $(PARALLEL)

# The engines, the index, the endpoint, tables and fetch, on the lowest versions that pyproject.toml allows.
test-lowest: $(LOWEST)/stamp
	$(LOWEST)/bin/pytest $(PARALLEL) tests/railcause/graph/columnar \
		tests/railcause/storage/test_index.py tests/railcause/storage/test_fallback.py \
		tests/railcause/frontends/sparql_server tests/railreports/sources/fra/test_tables_as_saved.py \
		tests/railcause/fetching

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

# pip cannot choose the lowest versions, and uv can. The tests' own tools need not be old.
$(LOWEST)/stamp: pyproject.toml
	$(PYTHON) -m venv --clear $(LOWEST)
	$(LOWEST)/bin/pip install --quiet uv
	$(LOWEST)/bin/uv pip compile --quiet --python $(LOWEST) --resolution lowest-direct pyproject.toml -o $(LOWEST)/versions.txt
	$(LOWEST)/bin/uv pip install --quiet --python $(LOWEST) --constraints $(LOWEST)/versions.txt -e '.[test]'
	touch $@
