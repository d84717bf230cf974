PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint weights

demo: .venv/demo-installed
	$(BIN)/morphdb demo

test: .venv/dev-installed .venv/duckdb-1.4 .venv/duckdb-fts
	$(BIN)/pytest -q

lint: .venv/dev-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# The licences of ces, bul, est and ukr allow no shipped weights, and tel has too few lemmas to show a wrong pair.
weights: .venv/dev-installed
	$(BIN)/python -m fitting $(DATA) --leave-out ces more-bul more-est more-ukr tel $(if $(MODELS),--models $(MODELS))

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/%-installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[$*]"
	touch $@

# The oldest DuckDB that must open a model, kept off the import path.
.venv/duckdb-1.4: | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --no-deps --target $@ duckdb==1.4.5

# The full-text extension, and the DuckDB that it was built for.
.venv/duckdb-fts: | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --no-deps --target $@ duckdb==1.5.5 duckdb-extension-fts==1.5.5
