// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { ProjectRule } from "./rule.js";

/** Every project rule, in the order in which they run. Each is loaded only if a config or a flag asks for it. */
export const PROJECT_RULES: readonly ProjectRule[] = [
  {
    name: "license-file",
    isWanted: ({ licenseFile }) => Boolean(licenseFile),
    check: async (...args) => (await import("./license-file/license-file-rule.js")).checkLicenseFolders(...args),
  },
  {
    name: "dependencies",
    // Under REUSE, a policy without `from` applies to the licences of the project's own files.
    isWanted: ({ dependencies, reuse }) => dependencies !== undefined && (!reuse || dependencies.from !== undefined),
    check: async (...args) => (await import("./dependencies/dependency-rule.js")).checkDependencies(...args),
  },
  {
    name: "third-party",
    isWanted: ({ dependencies }) => dependencies?.thirdParty !== undefined,
    check: async (...args) => (await import("./third-party/third-party-rule.js")).checkNotices(...args),
  },
];
