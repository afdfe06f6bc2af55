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

/** The same for a function that reads the disk. Its results last as long as `reading` does. */
export function rememberedDuring<Inputs extends unknown[], Result>(
  make: (reading: object, ...inputs: Inputs) => Result,
): (reading: object, ...inputs: Inputs) => Result {
  const functions = new WeakMap<object, (...inputs: Inputs) => Result>();
  return (reading, ...inputs) => {
    if (!functions.has(reading))
      functions.set(
        reading,
        remembered((...given: Inputs) => make(reading, ...given)),
      );
    return functions.get(reading)!(...inputs);
  };
}
