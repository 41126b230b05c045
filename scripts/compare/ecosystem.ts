// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inProject } from "../project.js";

export interface Ecosystem {
  /** The program that knows which packages ship. */
  tool: string;
  /** The files of the project that boilersuite is asked about, one at a time. */
  sources: readonly string[];
  /** Writes a project to `project`, and its packages to `outside` if they do not belong in the project. */
  generate(random: Random, project: string, outside: string): void;
  /** Asks the tool for the other parties' packages that ship, each as `name@version`. */
  shipped(project: string, outside: string): string[];
}

/** Makes choices that depend on nothing but the seed. */
export class Random {
  private draws = 0;

  constructor(private readonly seed: number) {}

  private next(): number {
    return (
      createHash("sha256")
        .update(`${this.seed} ${this.draws++}`)
        .digest()
        .readUInt32BE() /
      2 ** 32
    );
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** Gives the numbers from 0 up, at least `least` of them and at most `most`. */
  indexes(least: number, most: number): number[] {
    return [...Array(least + Math.floor(this.next() * (most - least + 1))).keys()];
  }

  pick<T>(items: readonly T[]): T {
    return items[Math.floor(this.next() * items.length)] as T;
  }

  some<T>(items: readonly T[], probability: number): T[] {
    return items.filter(() => this.chance(probability));
  }
}

export const LICENSE_TEXT = readFileSync(inProject("LICENSE"), "utf8");

export function writeFiles(folder: string, files: Record<string, string | Buffer>): void {
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

export const linesOf = (text: string): string[] => text.split(/\r?\n/).filter(Boolean);
