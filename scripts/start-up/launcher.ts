// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The executable's entry point.
import { createLoader } from "./loader.js";

const { getRawAsset } = process.getBuiltinModule("node:sea");
createLoader((name) => Buffer.from(getRawAsset(name) as ArrayBuffer)).load("boilersuite");
