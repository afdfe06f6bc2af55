import type { Root } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'satteri';
import { parseSync } from '../../base/modules/astro-vite.ts';
import { AuthorError, collectFault } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import type { PageSource, TagRule, TagUse } from '../page-model.ts';
import { checkExpressions } from './check-expressions.ts';
import { needsBundler } from './needs-bundler.ts';
import { walk } from './parse.ts';
import { placeInSource } from './source-place.ts';
import { attributesOf } from './tag-attributes.ts';

/** What a page's imports and exports declare, and where they import from. */
function readModules(
  tree: Root,
  source: PageSource,
): Array<{ names: string[]; imports: string[] }> {
  return [...walk(tree)].flatMap((node) => {
    if (node.type !== 'mdxjsEsm') return [];
    const { module, errors } = parseSync('page.jsx', node.value);
    if (errors[0]) {
      throw new AuthorError(
        `This import or export is not valid JavaScript: ${errors[0].message}.`,
        'Fix it, and leave an empty line after it. A paragraph cannot start with the word "import" or "export".',
        placeInSource(source, node.position?.start.line),
      );
    }
    const names = [
      ...module.staticImports.flatMap(({ entries }) => entries.map((e) => e.localName.value)),
      ...module.staticExports.flatMap(({ entries }) => entries.map((e) => e.localName.name ?? '')),
    ];
    return { names, imports: module.staticImports.map(({ moduleRequest }) => moduleRequest.value) };
  });
}

function readTag(
  node: MdxJsxFlowElement | MdxJsxTextElement,
  source: PageSource,
  rules: TagRule[],
  declared: string[],
): Omit<TagUse, 'depth'> {
  const name = node.name!;
  const { start } = node.position!;
  const place = placeInSource(source, start.line);
  const fault = (problem: string, remedy: string): AuthorError =>
    new AuthorError(problem, remedy.trim(), place);

  const rule = rules.find((one) => one.name === name);
  if (!rule) {
    const known = [...rules.map((one) => one.name), ...declared];
    throw fault(
      `<${name}> is not a known component.`,
      `${suggest(name, known)} Import a component of your own at the top of the page, or put the tag in backticks to show it as text.`,
    );
  }

  if ('load' in rule && place.file !== source.name) {
    throw fault(
      `This tag reads files from beside its page, so it cannot be included in ${source.name}.`,
      'Move the tag into that page.',
    );
  }

  const { required = [], optional = [] } = rule;
  const allowed = [...required, ...optional];
  const { attributes, computed } = attributesOf(node);
  for (const key of [...Object.keys(attributes), ...computed]) {
    if (key === '...' || allowed.includes(key)) continue;
    throw fault(`<${name}> has no attribute "${key}".`, suggest(key, allowed) || 'Remove it.');
  }
  for (const key of required) {
    if (typeof attributes[key] !== 'string' || !attributes[key]) {
      throw fault(`<${name}> needs a "${key}".`, `Give it in quotes: <${name} ${key}="…" />.`);
    }
  }
  return { name, line: place.line!, column: start.column, attributes, computed };
}

/** Lists a page's imports and the built-in tags that it uses, and adds any misuse to `faults`. */
export function readMdx(
  tree: Root,
  source: PageSource,
  rules: TagRule[],
  faults: AuthorError[],
): Pick<PageSource, 'tags' | 'imports' | 'needsBundler'> {
  const modules = readModules(tree, source);
  const declared = modules.flatMap(({ names }) => names);
  const defined = ['Fragment', ...declared];
  faults.push(...checkExpressions(tree, source, defined));
  let depth = 2;
  const tags = [...walk(tree)].flatMap((node) => {
    if (node.type === 'heading') depth = Math.min(node.depth + 1, 6);
    if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return [];
    const isComponent = node.name && /^[A-Z]|\./.test(node.name);
    if (!isComponent || defined.includes(node.name!.split('.')[0]!)) return [];
    return collectFault(faults, () => ({ ...readTag(node, source, rules, declared), depth })) ?? [];
  });
  const imports = modules.flatMap(({ imports }) => imports);
  return { tags, imports, needsBundler: needsBundler(tree) };
}
