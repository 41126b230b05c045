# Copyright 2026 The boilersuite Authors.
# SPDX-License-Identifier: Apache-2.0

.DEFAULT_GOAL := help
.DELETE_ON_ERROR:
.PHONY: help build test test-all fuzz compare format docs validate-local-boilerplate verify bench release smoke check-release clean

RUN := node --import tsx
BOILERSUITE := _bin/boilersuite
INSTALLED := node_modules/.package-lock.json

$(INSTALLED): package-lock.json
	npm ci --ignore-scripts --no-audit --no-fund --loglevel=error

help: ## List the targets
	@sed -n 's/^\([a-z-]*\):.*## /\1	/p' Makefile | expand -t 28

build: $(INSTALLED) ## Build _bin/boilersuite
	$(RUN) scripts/build.ts

test: build ## Run the linter, the type check, the uvu suite and the smoke test
	node node_modules/@biomejs/biome/bin/biome check --error-on-warnings
	node node_modules/typescript/bin/tsc
	@$(RUN) scripts/test.ts

test-all: verify test ## Run verify and test

fuzz: build ## Run the property tests with fresh seeds for MINUTES (10)
	$(RUN) scripts/fuzz.ts $(or $(MINUTES),10)

compare: build ## Compare with go, cargo, npm and pnpm, or with TOOLS, on PROJECTS (100) random projects from SEED
	PROJECTS=$(or $(PROJECTS),100) SEED=$(SEED) $(RUN) scripts/compare.ts $(TOOLS)

format: $(INSTALLED) ## Format the code
	node node_modules/@biomejs/biome/bin/biome check --write

docs: build ## Rewrite the manual's generated tables and command output, and the config schema
	$(RUN) scripts/docs.ts

validate-local-boilerplate: build ## Check this project's headers
	$(BOILERSUITE) --skip fixture .

verify: build ## Run the whole gate on this project: headers, LICENSE and dependencies
	$(BOILERSUITE) --skip fixture --license-file --dependencies package-lock.json .

bench: build ## Measure against the peers on the PATH; SHAPES picks some of the trees
	$(RUN) scripts/bench.ts $(SHAPES)

release: verify ## Build a release in _bin/release; TARGETS picks some of the platforms
	$(RUN) scripts/release.ts $(TARGETS)

smoke: $(INSTALLED) ## Run the smoke test on each archive in _bin/release, or on those of TARGETS
	$(RUN) scripts/smoke-archives.ts $(TARGETS)

check-release: $(INSTALLED) ## Install the release in _bin/release in each way that its users will
	$(RUN) scripts/check-release.ts

clean: ## Delete what the build made
	rm -rf _bin dist src/generated
