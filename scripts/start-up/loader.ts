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
 * Runs the executable's parts: the program, each library and the licence data. Start-up time goes with the memory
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

  // esbuild reads a module's exports through its prototype, so a stand-in for a part must be its own.
  const standIn = (name: string): object => {
    const proxy: object = new Proxy(() => {}, {
      get: (_, key) => (key === "__esModule" ? undefined : Reflect.get(load(name) as object, key)),
      apply: (_, self, args) => Reflect.apply(load(name) as () => unknown, self, args),
      getPrototypeOf: () => proxy,
    });
    return proxy;
  };
  const require = (name: string): unknown => process.getBuiltinModule(name) ?? standIn(name);
  return { load, require, scripts };
}
