// ESLint rules for the layout of src/. The published plugins pass over type imports or .astro files.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import typescript from 'typescript';

/** From the top down. Folders that share a line do not import each other. */
const layers = [
  ['integration.ts', 'cli'],
  ['astro'],
  ['verify'],
  ['output'],
  ['site'],
  ['theme'],
  ['tags'],
  ['frameworks'],
  ['history'],
  ['api'],
  ['pages'],
  ['base'],
];
const lists = ['frameworks/frameworks.ts', 'api/readers.ts', 'tags/tags.ts'];
/** What hands the lists to the rest. */
const wiring = ['integration.ts', 'cli/discover/discover.ts', 'cli/check/check.ts'];
/** What several cases of a seam, or a case and a command, are built from. */
const sharedFolders = [
  'tags/demo',
  'api/ahead',
  'tags/code-tabs',
  'api/typescript',
  'api/custom-elements',
];
const mayUseComponents = /^(theme|tags\/code-tabs)\//;

const source = path.resolve(import.meta.dirname, '../src');
const nameOf = (file) => path.relative(source, file).replaceAll(path.sep, '/');
const topOf = (name) => name.split('/')[0];
const depthOf = (name) => layers.findIndex((layer) => layer.includes(topOf(name)));
const caseOf = (name) => /^(frameworks|api|tags)\/[^/]+(?=\/)/.exec(name)?.[0];

/** Why `from` may not import `to`, if it may not. Both are relative to src/. */
function objectionTo(from, to) {
  if (depthOf(from) < 0) return `Give ${topOf(from)} a place among the layers.`;
  if (to.startsWith('../components/')) {
    return mayUseComponents.test(from)
      ? undefined
      : 'Only the theme and code tabs use the components.';
  }
  if (topOf(from) !== topOf(to) && depthOf(to) <= depthOf(from)) {
    return `Imports only go down, and ${topOf(to)} is not below ${topOf(from)}.`;
  }
  if (topOf(from) === 'verify' && !['verify', 'base'].includes(topOf(to))) {
    return 'verify reads a built site and its manifest, so it imports only from base.';
  }
  if (lists.includes(to) && !wiring.includes(from)) {
    return `Only ${wiring.join(' and ')} import this list. Take it as an argument.`;
  }
  const folder = caseOf(to);
  const isOpen = !folder || folder === caseOf(from) || sharedFolders.includes(folder);
  return isOpen || lists.includes(from) ? undefined : `Only its list may import from ${folder}.`;
}

function importsIn(file, text = readFileSync(file, 'utf8')) {
  return typescript
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({
      target: path.resolve(path.dirname(file), fileName.replace(/\?.*/, '')),
      position: pos,
    }));
}

const targetsByFile = new Map();

/** The imports that lead from `file` to `goal`, if any do. */
function routeTo(goal, file, seen) {
  if (file === goal) return [goal];
  if (seen.has(file) || !/\.(tsx?|astro)$/.test(file) || !existsSync(file)) return undefined;
  seen.add(file);
  if (!targetsByFile.has(file)) targetsByFile.set(file, importsIn(file));
  for (const { target } of targetsByFile.get(file)) {
    const route = routeTo(goal, target, seen);
    if (route) return [file, ...route];
  }
  return undefined;
}

const importRule = (check) => ({
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      for (const { target, position } of importsIn(filename, sourceCode.text)) {
        const message = check(filename, target);
        if (message) context.report({ loc: sourceCode.getLocFromIndex(position), message });
      }
    },
  }),
});

export default {
  rules: {
    'imports-go-down': importRule((file, target) => objectionTo(nameOf(file), nameOf(target))),
    'no-cycle': importRule((file, target) => {
      const route = routeTo(file, target, new Set());
      return route && `This import closes a cycle: ${route.map(nameOf).join(' → ')}.`;
    }),
  },
};
