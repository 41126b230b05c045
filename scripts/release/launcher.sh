#!/bin/sh
# Copyright 2026 The boilersuite Authors.
# SPDX-License-Identifier: Apache-2.0

# Starts boilersuite with the libraries that came with it, on a system that may have no glibc.
self=$0
if [ -L "$self" ]; then self=$(readlink -f -- "$self"); fi
case $self in */*) ;; *) self=./$self ;; esac
lib=${self%/*}/@LIB@
# A library that the system preloads was built for the system's C library, and not for this one.
unset LD_PRELOAD
exec "$lib/@LOADER@" --inhibit-cache --library-path "$lib" "$lib/boilersuite" "$@"
