// Node loads this before vue-tsc or svelte-check. They then get the compiler that Vitrine uses, as
// TypeScript 7 has no compiler API.
const { registerHooks } = require('node:module');
const path = require('node:path');
const { pathToFileURL } = require('node:url');

function locate() {
  try {
    // That package only passes on to this one, and vue-tsc needs the compiler's own text.
    const paths = [path.dirname(require.resolve('@typescript/typescript6/package.json'))];
    return require.resolve('@typescript/old/package.json', { paths });
  } catch {
    return require.resolve('typescript/package.json');
  }
}

const compiler = path.dirname(locate());

registerHooks({
  resolve(specifier, context, next) {
    if (!/^typescript(\/|$)/.test(specifier)) return next(specifier, context);
    const file = require.resolve(specifier.replace('typescript', () => compiler));
    return { url: pathToFileURL(file).href, shortCircuit: true };
  },
});
