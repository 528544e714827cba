# `make PYTHON=python3.12` picks a Python, and `make ARGS=sun2019` passes words to Snakemake.
PYTHON ?= python3
RUN := .venv/bin/python -m
# Named by content and not dated, and by this folder, since the .venv of a copy would run the original's code.
INSTALLED := .venv/.installed-$(firstword $(shell pwd -P | cat - requirements.lock pyproject.toml | cksum))
# An isolated build would fetch the latest build tools. So the locked setuptools comes first, to build connection-pool.
PIP_INSTALL := $(RUN) pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation
PYTEST := $(RUN) pytest --numprocesses logical --maxprocesses 4 --dist loadgroup
LINTERS := ruff snakefmt mypy

.PHONY: all test test-all fast-tests lint $(LINTERS) install

all: $(INSTALLED)
	$(RUN) snakemake --cores all $(ARGS)

test: $(INSTALLED)
	@$(MAKE) --no-print-directory --jobs $(LINTERS) fast-tests

test-all: test
	$(PYTEST) -m slow

fast-tests: $(INSTALLED)
	$(PYTEST) -m "not slow"

lint: $(INSTALLED)
	@$(MAKE) --no-print-directory --jobs $(LINTERS)

ruff: $(INSTALLED)
	$(RUN) ruff check
	$(RUN) ruff format --check

snakefmt: $(INSTALLED)
	PATH="$$PWD/.venv/bin:$$PATH" snakefmt --check Snakefile workflow papers

mypy: $(INSTALLED)
	$(RUN) mypy

install: $(INSTALLED)

$(INSTALLED):
	@test -w . || { echo "intswarm: $$PWD cannot be written. Copy it to a folder that you can write to, and run make there" >&2; exit 1; }
	@python=$$(sh workflow/find-python.sh "$(PYTHON)") && echo "Making .venv with $$python" && "$$python" -m venv --clear .venv
	$(PIP_INSTALL) --constraint requirements.lock setuptools
	$(PIP_INSTALL) --requirement requirements.lock
	$(PIP_INSTALL) --editable .
	touch $@
