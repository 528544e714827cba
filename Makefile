# Needs only Python 3.11 or newer. `make PYTHON=python3.12` picks one, and `make ARGS=sun2019` passes words to Snakemake.
PYTHON ?= python3
RUN := .venv/bin/python -m
INSTALLED := .venv/.installed

.PHONY: all test lint install

all: $(INSTALLED)
	$(RUN) snakemake --cores all $(ARGS)

test: lint
	$(RUN) pytest

lint: $(INSTALLED)
	$(RUN) ruff check
	$(RUN) ruff format --check
	PATH="$$PWD/.venv/bin:$$PATH" snakefmt --check Snakefile workflow papers
	$(RUN) snakemake --lint
	$(RUN) mypy

install: $(INSTALLED)

$(INSTALLED): requirements.lock pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "intswarm needs Python 3.11 or newer: make PYTHON=...")'
	$(PYTHON) -m venv .venv
	$(RUN) pip install --quiet --disable-pip-version-check --no-deps --requirement requirements.lock
	$(RUN) pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation --editable .
	touch $@
