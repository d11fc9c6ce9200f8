PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: run test lint bench grammar clean

run: .venv/.run
	$(BIN)/oring

test: .venv/.test
	$(BIN)/pytest --quiet --numprocesses auto

lint: .venv/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict assistant
	$(BIN)/lint-imports --no-cache

bench: .venv/.run
	$(BIN)/python tools/bench.py

grammar: .venv/.run
	$(BIN)/python -c 'from oring.understanding.parse_table import *; print(compiled_table(), end="")' > grammar/question.new
	mv grammar/question.new grammar/question.json

clean:
	rm -rf .venv build dist *.egg-info

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable .
	touch $@

.venv/.test .venv/.lint: .venv/.%: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable '.[$*]'
	touch $@ .venv/.run
