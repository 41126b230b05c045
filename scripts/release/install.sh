#!/bin/sh
# Copyright 2026 The boilersuite Authors.
# SPDX-License-Identifier: Apache-2.0

# Installs boilersuite. It needs curl or wget, tar, and sha256sum or shasum.
#   BOILERSUITE_INSTALL_DIR   where to put it; the default is /usr/local/bin if that is writable, else ~/.local/bin
#   BOILERSUITE_DOWNLOAD_URL  the folder that holds the release's files, such as a mirror of yours
set -eu

# The release writes its own version and address here.
version=
address=

fail() {
  printf 'error: %s\n' "$1" >&2
  exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

download() {
  if has curl; then
    curl --fail --silent --show-error --location --output "$work/$1" "$address/$1"
  elif has wget; then
    wget -q -O "$work/$1" "$address/$1"
  else
    fail "this script needs curl or wget"
  fi || fail "cannot download $address/$1"
}

verify() {
  if has sha256sum; then
    found=$(sha256sum <"$work/$1")
  elif has shasum; then
    found=$(shasum -a 256 <"$work/$1")
  else
    fail "this script needs sha256sum or shasum"
  fi
  grep -qxF "${found%% *}  $1" "$work/SHA256SUMS" || fail "$1 does not have the checksum that SHA256SUMS gives for it"
}

# Downloads and unpacks the archive of a platform, and sets $unpacked to its folder.
fetch() {
  unpacked=$work/boilersuite-$version-$1
  case $1 in
    windows-*) archive=boilersuite-$version-$1.zip ;;
    *) archive=boilersuite-$version-$1.tar.gz ;;
  esac
  download "$archive"
  verify "$archive"
  case $archive in
    *.zip) (cd "$work" && unzip -q "$archive") ;;
    *) (cd "$work" && tar -xzf "$archive") ;;
  esac || fail "cannot unpack $archive"
}

detect_platform() {
  case $(uname -m) in
    x86_64 | amd64) processor=x64 ;;
    aarch64 | arm64) processor=arm64 ;;
    *) fail "there is no executable for the processor $(uname -m). Use the npm package." ;;
  esac
  program=boilersuite
  case $(uname -s) in
    Linux) platform=linux-$processor ;;
    Darwin) platform=macos-$processor ;;
    MINGW* | MSYS* | CYGWIN*) platform=windows-x64 program=boilersuite.exe ;;
    *) fail "there is no executable for the system $(uname -s). Use the npm package." ;;
  esac
}

starts() { "$unpacked/$program" --version >/dev/null 2>&1; }

# The plain executable needs a recent glibc and libstdc++. Starting it is the surest test for both.
fetch_one_that_starts() {
  if [ "${platform%-*}" != linux ] || getconf GNU_LIBC_VERSION >/dev/null 2>&1; then
    fetch "$platform"
    if starts; then return; fi
  fi
  [ "${platform%-*}" = linux ] || fail "the executable for $platform does not start on this system"
  fetch "$platform-portable"
  starts || fail "the portable executable does not start. Is $folder on a file system that allows programs?"
}

clean_up() {
  rm -rf "$work"
  # Only the folders that this script made are removed, and only if they are empty.
  while [ "$folder" != "$existing" ] && rmdir "$folder" 2>/dev/null; do folder=$(dirname "$folder"); done
}

main() {
  address=${BOILERSUITE_DOWNLOAD_URL:-$address}
  address=${address%/}
  [ -n "$address" ] || fail "this script does not know where the release is. Set BOILERSUITE_DOWNLOAD_URL."
  detect_platform
  folder=${BOILERSUITE_INSTALL_DIR:-}
  if [ -z "$folder" ]; then
    if [ -w /usr/local/bin ]; then folder=/usr/local/bin; else folder=${HOME:?}/.local/bin; fi
  fi
  case $folder in /* | ?:*) ;; *) folder=$PWD/$folder ;; esac
  existing=$folder
  while [ ! -d "$existing" ]; do existing=$(dirname "$existing"); done

  # The work is done beside the target, so that the last step is a rename.
  work=$folder/.boilersuite-install-$$
  trap clean_up EXIT
  trap 'exit 1' HUP INT TERM
  mkdir -p "$work" 2>/dev/null || fail "cannot write to $folder. Set BOILERSUITE_INSTALL_DIR to another folder."
  [ ! -d "$folder/$program" ] || fail "$folder/$program is a folder"
  download SHA256SUMS
  fetch_one_that_starts

  rm -rf "$folder/.boilersuite-portable"
  if [ -d "$unpacked/lib" ]; then
    mv "$unpacked" "$folder/.boilersuite-portable"
    ln -sf .boilersuite-portable/boilersuite "$folder/boilersuite"
  else
    mv -f "$unpacked/$program" "$folder/$program"
  fi
  printf 'Installed boilersuite %s as %s\n' "$version" "$folder/$program"
  case :${PATH:-}: in *":$folder:"*) ;; *) printf 'That folder is not on your PATH.\n' ;; esac
}

# Nothing runs until this line, so a download of this script that breaks off does no harm.
main
