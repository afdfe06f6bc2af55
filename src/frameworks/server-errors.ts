/** The first line of an error's message, to go inside a sentence. */
export const causeOf = (error: unknown): string =>
  String((error as Error | null)?.message ?? error)
    .split('\n')[0]!
    .replace(/\.$/, '');

/** Whether Node cannot load a package that only a bundler can. */
export const needsBundler = (error: unknown): boolean =>
  /Unknown file extension|Directory import|Named export .* not found/.test(causeOf(error));

const browserGlobal =
  /\b(window|document|self|navigator|location|history|screen|(local|session)Storage|customElements|matchMedia|getComputedStyle|requestAnimationFrame|\w*(Element|Observer)|Node|Image|Audio|CSS\w*|DOM\w+) is not defined/;

/** Whether an example that failed on the server may well run in a browser. */
export const needsBrowser = (error: unknown): boolean =>
  needsBundler(error) ||
  browserGlobal.test(causeOf(error)) ||
  /Portals are not|Missing getServerSnapshot/.test(causeOf(error));
