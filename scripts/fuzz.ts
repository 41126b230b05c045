// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Runs the property tests again and again with fresh seeds. Its argument is the number of minutes.
import { randomInt } from "node:crypto";
import { execute, script } from "./project.js";

await script(() => {
  const end = Date.now() + Number(process.argv[2]) * 60_000;
  do {
    const env = { ...process.env, FUZZ_SEED: String(randomInt(2 ** 31)), FUZZ_SCALE: "4" };
    console.log(`FUZZ_SEED=${env.FUZZ_SEED} FUZZ_SCALE=${env.FUZZ_SCALE}`);
    execute(
      process.execPath,
      ["--import", "tsx", "node_modules/uvu/bin.js", "src", "(?:\\.property|guard|license-file-rule)\\.test\\.ts$"],
      {
        env,
      },
    );
  } while (Date.now() < end);
  console.log("no property failed");
});
