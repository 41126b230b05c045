// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { join } from "node:path";
import { execute } from "../project.js";
import { type Ecosystem, LICENSE_TEXT, linesOf, type Random, writeFiles } from "./ecosystem.js";

interface Module {
  path: string;
  version: string;
  folder: string;
}

const OWN = "example.com/own";
const CONSTRAINTS = ["tools", "ignore", "windows", "!linux", "linux || tools", "!tools", "darwin && !ignore"];

function runGo(project: string, args: readonly string[], GOOS = "linux"): string {
  const offline = { GOPROXY: "off", GOSUMDB: "off", GOTOOLCHAIN: "local", GOFLAGS: "", GOWORK: "" };
  return execute("go", args, { cwd: project, env: { ...process.env, ...offline, GOOS, GOARCH: "amd64" } });
}

/** Gives the files of one package, which imports some of `modules` in each of the ways that Go has. */
function packageFiles(random: Random, modules: readonly Module[], name = "lib"): Record<string, string> {
  const source = (probability: number, clause = name): string => {
    const imports = random
      .some(modules, probability)
      .map(({ path }) => `\t_ "${path}${random.pick(["", "/inner"])}"\n`);
    return `package ${clause}\n\nimport (\n${imports.join("")})\n`;
  };
  return {
    "code.go": source(0.14),
    "code_test.go": source(0.15, random.pick([name, `${name}_test`])),
    "code_windows.go": source(0.04),
    [random.pick(["tools.go", "other.go"])]: `//go:build ${random.pick(CONSTRAINTS)}\n\n${source(0.1)}`,
  };
}

function goMod(path: string, modules: readonly Module[], more: readonly string[] = []): string {
  const requires = modules.map((module) => `require ${module.path} ${module.version}`);
  return [`module ${path}`, "go 1.24", ...requires, ...more, ""].join("\n");
}

function generate(random: Random, project: string, outside: string): void {
  const modules: Module[] = [];
  for (const index of random.indexes(6, 14)) {
    const parent = index > 0 && random.chance(0.3) ? random.pick(modules).path : "example.com";
    const major = random.chance(0.2) ? 2 : 1;
    const path = `${parent}/m${index}${major > 1 ? "/v2" : ""}`;
    const folder = join(outside, `m${index}`);
    writeFiles(folder, { "go.mod": goMod(path, modules), LICENSE: LICENSE_TEXT, ...packageFiles(random, modules) });
    writeFiles(join(folder, "inner"), packageFiles(random, modules));
    writeFiles(join(folder, "command"), packageFiles(random, modules, "main"));
    modules.push({ path, version: `v${major}.0.${index}`, folder: `../outside/m${index}` });
  }
  const replaces = modules.map(({ path, folder }) => `replace ${path} => ${folder}`);
  const tools = random.some(modules, 0.1).map(({ path }) => `tool ${path}/command`);
  writeFiles(project, { "go.mod": goMod(OWN, modules, [...replaces, ...tools]), ...packageFiles(random, modules) });
  writeFiles(join(project, random.pick(["cmd/app", "tools", "examples"])), packageFiles(random, modules, "main"));

  // The pattern ./... leaves these folders out, so their imports ship only if another package imports them.
  const hidden = random.pick(["testdata/lib", "_hidden"]);
  writeFiles(join(project, hidden), packageFiles(random, modules));
  if (random.chance(0.3)) writeFiles(project, { "hidden.go": `package lib\n\nimport _ "${OWN}/${hidden}"\n` });

  const workspace = random.chance(0.3);
  if (workspace) {
    const member = `${OWN}/member`;
    writeFiles(join(project, "member"), { "go.mod": goMod(member, modules), ...packageFiles(random, modules) });
    writeFiles(project, { "go.work": "go 1.24\nuse .\nuse ./member\n" });
    if (random.chance(0.7)) writeFiles(project, { "member.go": `package lib\n\nimport _ "${member}"\n` });
  } else if (random.chance(0.5)) runGo(project, ["mod", "tidy"]);
  if (random.chance(0.3)) runGo(project, [workspace ? "work" : "mod", "vendor"]);
}

/** A `go.mod` stands for one module, so another member of its workspace counts only where it is imported. */
function shipped(project: string): string[] {
  const format = "{{with .Module}}{{if not .Main}}{{.Path}}@{{.Version}}{{end}}{{end}}";
  const list = (system: string): string[] => linesOf(runGo(project, ["list", "-deps", "-f", format, "./..."], system));
  return ["linux", "windows", "darwin"].flatMap(list);
}

export const go: Ecosystem = { tool: "go", sources: ["go.mod"], generate, shipped };
