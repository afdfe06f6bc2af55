/** Resolves to nothing if the page leaves for another meanwhile, which is no fault of an example. */
export function unlessNavigated<Value>(work: Promise<Value>): Promise<Value | undefined> {
  return work.catch((error: Error) => {
    if (!/context was destroyed|because of a navigation/.test(error.message)) throw error;
    return undefined;
  });
}
