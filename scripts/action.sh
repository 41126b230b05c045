#!/usr/bin/env bash
# Copyright 2026 The boilersuite Authors.
# SPDX-License-Identifier: Apache-2.0

# The GitHub Action. Its inputs arrive in the environment and are never evaluated.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
version=$(sed -n 's/^  "version": "\(.*\)",$/\1/p' "$root/package.json")
ref=${ACTION_REF:-}
folder=${RUNNER_TEMP:-${TMPDIR:-/tmp}}/boilersuite-$version

download_release() {
  local address="${GITHUB_SERVER_URL:-}/${ACTION_REPOSITORY:-}/releases/download/v$version"
  sed "s/^version=.*/version=$version/" "$root/scripts/release/install.sh" |
    BOILERSUITE_DOWNLOAD_URL=${BOILERSUITE_DOWNLOAD_URL:-$address} BOILERSUITE_INSTALL_DIR=$folder sh >&2
}

if [[ -n "${BOILERSUITE:-}" ]]; then
  program=("$BOILERSUITE")
elif [[ "$ref" == "v$version" ]]; then
  download_release
  program=("$folder/boilersuite")
# A workflow may name the release by its commit, and not by its tag.
elif [[ "$ref" =~ ^[0-9a-f]{40}$ ]] && download_release && [[ $("$folder/boilersuite" --version) == *"$ref"* ]]; then
  program=("$folder/boilersuite")
else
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
