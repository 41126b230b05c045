// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

const { Script } = process.getBuiltinModule("node:vm");

export interface Loader {
  readonly load: (name: string) => unknown;
  /** One of Node's modules, or a stand-in that loads a part when it is first used. */
  readonly require: (name: string) => unknown;
  /** What has been compiled so far. */
  readonly scripts: ReadonlyMap<string, InstanceType<typeof Script>>;
}

/**
 * Runs the executable's parts: the pieces of the program, each library and the licence data. Start-up time goes with the memory
 * touched, so a part is not read until it is used, and then comes with the code that V8 compiled in a real run.
 */
export function createLoader(asset: (name: string) => Buffer): Loader {
  const scripts = new Map<string, InstanceType<typeof Script>>();
  const loaded = new Map<string, unknown>();

  const load = (name: string): unknown => {
    if (loaded.has(name)) return loaded.get(name);
    // V8 rejects a cache that is empty or does not fit, and compiles the source instead.
    const cachedData = asset(`${name}.cache`);
    const script = new Script(asset(name).toString("latin1"), {
      filename: name,
      ...(cachedData.length > 0 && { cachedData }),
    });
    const module = { exports: {} };
    scripts.set(name, script);
    script.runInThisContext()(module, require);
    return loaded.set(name, module.exports).get(name);
  };

  // esbuild reads a library's exports from an object that has the stand-in's prototype, so the prototype does the
  // loading. It leaves each export on the object that asked, where the next read finds it at full speed.
  const standIn = (name: string): object => {
    const loadingPrototype = new Proxy(
      {},
      {
        get: (_, key, asking: object) => {
          const value: unknown = key === "__esModule" ? undefined : Reflect.get(load(name) as object, key);
          Object.defineProperty(asking, key, { value });
          return value;
        },
      },
    );
    const call = (...args: unknown[]): unknown => (load(name) as (...all: unknown[]) => unknown)(...args);
    return Object.setPrototypeOf(call, loadingPrototype);
  };
  // A name such as ./shared-ABC.js is code that the importing part needs at once.
  const require = (name: string): unknown =>
    name.startsWith("./")
      ? load(name.slice("./".length, -".js".length))
      : (process.getBuiltinModule(name) ?? standIn(name));
  return { load, require, scripts };
}
