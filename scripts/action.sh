#!/usr/bin/env bash
# Copyright 2026 The boilersuite Authors.
# SPDX-License-Identifier: Apache-2.0

# The GitHub Action. Its inputs arrive in the environment and are never evaluated.
set -euo pipefail

if [[ -n "${BOILERSUITE:-}" ]]; then
  program=("$BOILERSUITE")
else
  root=$(cd "$(dirname "$0")/.." && pwd)
  [[ -f "$root/dist/boilersuite.js" ]] || (cd "$root" && npm ci --include=dev --ignore-scripts --loglevel=error && npm run prepare) >&2
  program=(node "$root/dist/boilersuite.js")
fi

args=(--format github)

add_lines() {
  while IFS= read -r line; do
    line=${line%$'\r'}
    [[ -z "$line" ]] || args+=("$line")
  done <<<"$1"
}

[[ -z "${INPUT_AUTHOR:-}" ]] || args+=("--author=$INPUT_AUTHOR")
[[ -z "${INPUT_LICENSE:-}" ]] || args+=("--license=$INPUT_LICENSE")
[[ -z "${GITHUB_STEP_SUMMARY:-}" ]] || args+=("--summary=$GITHUB_STEP_SUMMARY")
add_lines "${INPUT_ARGS:-}"
args+=(--)
add_lines "${INPUT_PATHS:-.}"

exec "${program[@]}" "${args[@]}"
