/** The first line of an error's message, to go inside a sentence. */
export const causeOf = (error: unknown): string =>
  String((error as Error | null)?.message ?? error)
    .split('\n')[0]!
    .replace(/\.$/, '');

/** Whether Node cannot load a package that only a bundler can. */
export const needsBundler = (error: unknown): boolean =>
  /Unknown file extension|Directory import|Named export .* not found/.test(causeOf(error));

/** Whether an example that failed on the server may well run in a browser. */
export const needsBrowser = (error: unknown): boolean =>
  needsBundler(error) ||
  /\b(window|document|self|navigator|location|localStorage|customElements|matchMedia|HTML\w*Element) is not defined|Portals are not/.test(
    causeOf(error),
  );
