PYTHON ?= python3
BIN := .venv/bin
# The tests of one file share its learnt models, so a file stays in one process.
PYTEST := $(BIN)/pytest -q --numprocesses auto --maxprocesses 4 --dist loadfile
# Real corpora with gold files, as docs/benchmarks.md describes. Only `floors` and `weights` need them.
DATA ?= ../shared/data
OLDEST_DUCKDB := .venv/duckdb-$(shell sed -n 's/^ *"duckdb>=\(.*\)",$$/\1/p' pyproject.toml)
# The tests that learn with every method, apply a model, or hand data to DuckDB.
DUCKDB_TESTS := tests/cli tests/counting tests/derived/export tests/derived/test_privacy.py tests/languages \
	tests/learning/graph tests/learning/test_steps.py tests/reading/test_tables.py tests/sql/inflections tests/sql/model \
	tests/sql/pipelines tests/sql/search tests/sql/text tests/sqlfiles tests/storage tests/system \
	tests/teaching/test_checks.py tests/upgrading tests/using

.PHONY: demo test test-slow test-oldest floors lint weights

demo: .venv/demo-installed
	$(BIN)/morphdb demo

test: .venv/dev-installed
	$(PYTEST) -m "not integration and not slow"

test-slow: .venv/dev-installed $(OLDEST_DUCKDB)
	$(PYTEST) -m "integration or slow"

test-oldest: .venv/dev-installed $(OLDEST_DUCKDB)
	PYTHONPATH=$(CURDIR)/$(OLDEST_DUCKDB) $(PYTEST) -m "not integration" $(DUCKDB_TESTS)

floors: .venv/dev-installed
	MORPHDB_DATA=$(DATA) $(BIN)/pytest -q tests/real_text

lint: .venv/dev-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/sqruff lint sql morphdb/upgrading
	$(BIN)/mypy

# The licences of ces, bul, est and ukr allow no shipped weights, and tel has too few lemmas to show a wrong pair.
# The segments of rus and xho state no licence, and those of kor make the cuts of other languages worse.
# The last fit is for `floors`. It leaves out their languages, and keeps the shipped weights for cuts.
UNFITTED := ces more-bul more-est more-ukr
FIT_DATA := $(DATA) $(if $(MODELS),--models $(MODELS))
weights: .venv/dev-installed
	$(BIN)/python -m fitting $(FIT_DATA) --leave-out $(UNFITTED) tel --leave-out-cuts rus xho wide-kor
	$(BIN)/python -m fitting.lemmas $(FIT_DATA) --leave-out $(UNFITTED)
	$(BIN)/python -m fitting.probe
	$(BIN)/python -m fitting $(FIT_DATA) --leave-out $(UNFITTED) tel swa tgl more-nld small-sme wide-kor \
		--leave-out-cuts deu eng fin rus tur xho -o fixtures/left_out_weights.parquet

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/%-installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[$*]"
	touch $@

# The oldest DuckDB that must learn and open a model, kept off the import path.
$(OLDEST_DUCKDB): | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --no-deps --target $@ duckdb==$(@:.venv/duckdb-%=%)

# The full-text extension that benchmarks.search compares with, and the DuckDB that it was built for.
.venv/duckdb-fts: | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --no-deps --target $@ duckdb==1.5.5 duckdb-extension-fts==1.5.5

# The programs of the recipes in docs/. A test is skipped without its program.
.venv/node_modules/@duckdb/node-api .venv/node_modules/@duckdb/duckdb-wasm: | $(BIN)/pip
	npm install --prefix .venv --no-save --no-audit --no-fund --loglevel error \
		@duckdb/node-api@1.5.6-r.1 @duckdb/duckdb-wasm@1.32.0 esbuild

# dbt's requirements clash with mypy's. From 1.12 on, installing it downloads a program from GitHub.
.venv/dbt: | $(BIN)/pip
	$(PYTHON) -m venv $@
	$@/bin/pip install --quiet --disable-pip-version-check dbt-duckdb "dbt-core<1.12"

.venv/opensearch: | $(BIN)/pip
	micromamba create --quiet --yes --prefix $(CURDIR)/$@ --channel conda-forge opensearch=3.5.0
