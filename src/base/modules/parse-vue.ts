import type { SFCDescriptor } from 'vue/compiler-sfc';
import { AuthorError } from '../errors/author-error.ts';
import { rejectMissingPackages, requireFromSite, type NeededPackage } from '../site-packages.ts';
import { checkScript } from './check-script.ts';

export const vuePackage: NeededPackage = { name: 'vue', range: '>=3.5' };

type Children = NonNullable<NonNullable<SFCDescriptor['template']>['ast']>['children'];
export type VueNode = Children[number];
export type VueElement = Extract<VueNode, { tag: string }>;

export const isVueElement = (node: VueNode): node is VueElement => 'tag' in node;

export function vueCompiler(root: string): typeof import('vue/compiler-sfc') {
  rejectMissingPackages(root, 'A Vue component', [vuePackage]);
  return requireFromSite(root, 'vue', 'compiler-sfc');
}

/** Parses a `.vue` file with the site's own Vue. `name` is the file's name in messages. */
export function parseVue(code: string, name: string, root: string): SFCDescriptor {
  const { descriptor, errors } = vueCompiler(root).parse(code, {
    filename: name,
    sourceMap: false,
  });
  const [error] = errors;
  if (!error) return descriptor;
  throw new AuthorError(
    `Vue cannot read this file: ${error.message.split('\n')[0]!.replace(/\.( \S+)?$/, '')}.`,
    'Fix the code on or just before this line.',
    { file: name, line: ('loc' in error && error.loc?.start.line) || 1 },
  );
}

/** The same, and checks its scripts, into which Vue's parser does not look. */
export function parseCheckedVue(code: string, name: string, root: string): SFCDescriptor {
  const descriptor = parseVue(code, name, root);
  for (const script of [descriptor.script, descriptor.scriptSetup]) {
    const language = script?.lang ?? 'js';
    if (!script || !/^[jt]sx?$/.test(language)) continue;
    const place = { file: name, line: script.loc.start.line };
    checkScript(script.content, language.endsWith('x') ? 'tsx' : 'ts', place);
  }
  return descriptor;
}
