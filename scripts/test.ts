// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Runs every uvu suite, and ends with the counts.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { ROOT } from "./project.js";

interface Counts {
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
}

async function runSuites(folder: string): Promise<Counts> {
  const child = spawn(process.execPath, ["--import", "tsx", "node_modules/uvu/bin.js", folder, "\\.test\\.ts$"], {
    cwd: ROOT,
    env: { ...process.env, NO_COLOR: "1" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  let output = "";
  child.stdout.setEncoding("utf8").on("data", (text: string) => {
    output += text;
  });
  const [status] = await once(child, "close");
  process.stdout.write(output);
  const count = (label: string): number => Number(new RegExp(`^ +${label}: +(\\d+)$`, "m").exec(output)?.[1] ?? 0);
  const [total, passed] = [count("Total"), count("Passed")];
  // A suite that crashed, or ran nothing, has failed.
  return { passed, skipped: count("Skipped"), failed: Math.max(total - passed, status === 0 && total > 0 ? 0 : 1) };
}

const results = await Promise.all(["src", "scripts"].map(runSuites));
const sum = (key: keyof Counts): number => results.reduce((total, result) => total + result[key], 0);
if (sum("skipped") > 0) console.log(`${sum("skipped")} skipped`);
console.log(`${sum("passed")} passed, ${sum("failed")} failed`);
process.exitCode = sum("failed") > 0 ? 1 : 0;
