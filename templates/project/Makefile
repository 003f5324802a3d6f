# Each target sets up all that it needs. Pass options like this: make site ARGS="--strict"
PYTHON ?= python3
BIN := .venv/bin

.PHONY: site serve check desk upgrade

site: .venv/.ready
	$(BIN)/carbonpress build $(ARGS)

serve check desk: .venv/.ready
	$(BIN)/carbonpress $@ $(ARGS)

# make upgrade TO=git+URL@TAG, or the path of a wheel or a clone
upgrade: .venv/.ready
	$(if $(TO),,$(error Name the release: make upgrade TO=git+URL@TAG))
	rm .venv/.ready
	@$(BIN)/python -m pip install -q --disable-pip-version-check --force-reinstall "$(TO)"
	$(BIN)/carbonpress init . --upgrade
	$(MAKE) check

.venv/.ready: $(wildcard setup/*)
	PYTHON=$(PYTHON) sh setup/setup.sh setup/requirements.lock -r setup/requirements.txt
	touch $@
