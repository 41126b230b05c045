// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

/** The value that a Map or a WeakMap has for `key`. If it has none yet, `make` is called and its result is stored. */
export function remembered<K, V>(
  store: Pick<Map<K, V>, "get" | "has"> & { set(key: K, value: V): unknown },
  key: K,
  make: (key: K) => V,
): V {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as V;
  const made = make(key);
  store.set(key, made);
  return made;
}

/** Calls `make` once for each key. After `most` keys it forgets them all, so that memory is bounded. */
export function memoised<K, V>(make: (key: K) => V, most = Number.POSITIVE_INFINITY): (key: K) => V {
  const made = new Map<K, V>();
  return (key) => {
    if (made.size >= most && !made.has(key)) made.clear();
    return remembered(made, key, make);
  };
}

/** Calls `make` once for each key, and keeps the result for as long as the key object lives. */
export function memoisedWeakly<K extends object, V>(make: (key: K) => V): (key: K) => V {
  const made = new WeakMap<K, V>();
  return (key) => remembered(made, key, make);
}

/** Remembers only the last call. It is for a question that several steps ask in turn about the same file. */
export function memoisedOnce<A extends object, B extends object, V>(make: (a: A, b: B) => V): (a: A, b: B) => V {
  let last: { readonly a: A; readonly b: B; readonly made: V } | undefined;
  return (a, b) => {
    if (last?.a !== a || last.b !== b) last = { a, b, made: make(a, b) };
    return last.made;
  };
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    groups.get(key)?.push(item) ?? groups.set(key, [item]);
  }
  return groups;
}

/** How often each item occurs. */
export function countsOf<T>(items: Iterable<T>): Map<T, number> {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** Groups the items by key, the largest group first. Groups of equal size stay in their order. */
export function grouped<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  return [...groupBy(items, keyOf).values()].sort((a, b) => b.length - a.length);
}

/** An object without its keys that are unset, false or empty. */
export function withoutEmpty<T extends object>(all: T): Partial<T> {
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value)) as Partial<T>;
}

/** Calls `make` when its result is first needed, and keeps that result. */
export function once<V>(make: () => V): () => V {
  let made: { readonly value: V } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
