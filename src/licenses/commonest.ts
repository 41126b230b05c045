// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

/**
 * The licences that most packages have. They are tried first, and the build packs their texts apart, so that most runs
 * need not unpack the rest.
 */
export const COMMONEST_LICENSES = ["MIT", "Apache-2.0", "BSD-3-Clause", "BSD-2-Clause", "ISC"];
