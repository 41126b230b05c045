// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Compares the packages that boilersuite finds in random projects with those that the real tools say will ship.
// Its arguments name the tools to ask. PROJECTS is the number of projects for each, and SEED is the first one's seed.
import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cargo } from "./compare/cargo.js";
import { type Ecosystem, Random } from "./compare/ecosystem.js";
import { go } from "./compare/go.js";
import { npm } from "./compare/npm.js";
import { pnpm } from "./compare/pnpm.js";
import { EXECUTABLE, isOnPath, script } from "./project.js";

const ECOSYSTEMS: readonly Ecosystem[] = [go, cargo, npm, pnpm];

function wholeNumber(variable: string, least: number, fallback: number): number {
  const value = Number(process.env[variable] || fallback);
  if (!Number.isSafeInteger(value) || value < least)
    throw new Error(`${variable} must be a whole number of at least ${least}`);
  return value;
}

/** Asks boilersuite for the packages. A finding, such as one for a missing header, does not matter here. */
function checked(project: string, source: string): string[] {
  const args = ["--dependencies", source, "--allow", "*", "--format", "json"];
  const { status, stdout, stderr, error } = spawnSync(EXECUTABLE, args, { cwd: project, encoding: "utf8" });
  if (status !== 0 && status !== 1)
    throw new Error(`boilersuite ${args.join(" ")} failed: ${error?.message ?? `${stderr}${stdout}`}`);
  const { packages } = JSON.parse(stdout) as { packages: { name: string; version: string }[] };
  return packages.map(({ name, version }) => `${name}@${version}`);
}

const without = (all: readonly string[], others: readonly string[]): string[] =>
  [...new Set(all)].filter((item) => !others.includes(item)).sort();

/** Prints each difference and the totals, and says whether all went well. A project that fails is kept. */
function compare({ tool, sources, generate, shipped }: Ecosystem, firstSeed: number, projects: number): boolean {
  const totals = sources.map((source) => ({ source, compared: 0, listed: 0, missing: 0, extra: 0 }));
  let failures = 0;
  for (let seed = firstSeed; seed < firstSeed + projects; seed++) {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), `compare-${tool}-${seed}-`)));
    const [project, outside] = [join(folder, "project"), join(folder, "outside")];
    let failed = false;
    try {
      generate(new Random(seed), project, outside);
      const listed = [...new Set(shipped(project, outside))];
      for (const total of totals) {
        const found = checked(project, total.source);
        const differences = { missing: without(listed, found), extra: without(found, listed) };
        for (const [kind, names] of Object.entries(differences))
          if (names.length > 0) console.log(`${tool} ${total.source} SEED=${seed} ${kind}: ${names.join(" ")}`);
        total.compared++;
        total.listed += listed.length;
        total.missing += differences.missing.length;
        total.extra += differences.extra.length;
        failed ||= differences.missing.length > 0;
      }
    } catch (error) {
      console.log(`${tool} SEED=${seed} error: ${(error as Error).message}`);
      failed = true;
    }
    if (failed) {
      failures++;
      console.log(`  The project is kept in ${project}`);
    } else rmSync(folder, { recursive: true });
  }
  for (const { source, compared, listed, missing, extra } of totals)
    console.log(`${tool} ${source}: ${compared} projects, ${listed} packages, ${missing} missing, ${extra} extra`);
  return failures === 0;
}

await script(() => {
  const projects = wholeNumber("PROJECTS", 1, 100);
  const seed = wholeNumber("SEED", 0, randomInt(2 ** 31));
  const known = ECOSYSTEMS.map(({ tool }) => tool);
  const tools = process.argv.length > 2 ? process.argv.slice(2) : known;
  const [unknown] = without(tools, known);
  if (unknown) throw new Error(`${unknown} is not one of the tools ${known.join(", ")}`);

  console.log(`SEED=${seed} PROJECTS=${projects}`);
  const failed: string[] = [];
  for (const ecosystem of ECOSYSTEMS.filter(({ tool }) => tools.includes(tool))) {
    if (!isOnPath(ecosystem.tool)) console.log(`${ecosystem.tool}: skipped, because it is not on the PATH`);
    else if (!compare(ecosystem, seed, projects)) failed.push(ecosystem.tool);
  }
  if (failed.length > 0)
    throw new Error(
      `the comparison failed; repeat one project with PROJECTS=1, its SEED and TOOLS="${failed.join(" ")}"`,
    );
});
