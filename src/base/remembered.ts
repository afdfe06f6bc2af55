/**
 * Keeps the results of a function that depends only on its arguments, which JSON must be able to
 * hold. The dev server reads every file again on each save, and most have not changed.
 */
export function remembered<Inputs extends unknown[], Result>(
  make: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Result {
  const results = new Map<string, Result>();
  return (...inputs) => {
    // The limit is for a dev server that runs for long.
    if (results.size > 10_000) results.clear();
    const key = JSON.stringify(inputs);
    if (!results.has(key)) results.set(key, make(...inputs));
    return results.get(key) as Result;
  };
}

/** Keeps one result for each object, for as long as that object lasts. */
export function rememberedFor<Key extends object, Result>(
  make: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, make(key));
    return results.get(key) as Result;
  };
}

/** `remembered`, for a function that reads the disk. Its results last as long as `reading` does. */
export function rememberedDuring<Inputs extends unknown[], Result>(
  make: (reading: object, ...inputs: Inputs) => Result,
): (reading: object, ...inputs: Inputs) => Result {
  const functionFor = rememberedFor((reading: object) =>
    remembered((...inputs: Inputs) => make(reading, ...inputs)),
  );
  return (reading, ...inputs) => functionFor(reading)(...inputs);
}
