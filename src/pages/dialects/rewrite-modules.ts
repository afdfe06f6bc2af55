import path from 'node:path';
import { relativePath } from '../../base/files/disk.ts';
import { maskCode } from './find-code.ts';
import { applyEdits, joined, madeFrom, type Line, type Origin } from './lines.ts';
import type { Import, ModuleBlock } from './modules.ts';
import type { PageState } from './scope.ts';

const pageOf = (origin: Origin): Origin => (origin.includedBy ? pageOf(origin.includedBy) : origin);

function importOf([local, exported]: [string, string], specifier: string): string {
  return `import ${exported === '*' ? `* as ${local}` : `{ ${exported} as ${local} }`} from ${JSON.stringify(specifier)};`;
}

/** The code that gives the page a name which its text still uses. */
function declaration(
  name: [string, string],
  { kind, specifier, file }: Import,
  source: Line,
  page: PageState,
): string {
  const fromPage = file && `./${relativePath(path.dirname(pageOf(source.origin).file), file)}`;
  if (kind === 'asset')
    return importOf(name, `${fromPage}?${specifier.includes('raw-loader') ? 'raw' : 'url'}`);
  if (kind !== 'foreign') return importOf(name, fromPage ?? specifier);
  page.unsupported('component', source);
  // Stands in for a component, a hook or data, so that the expressions that use it can run.
  return `export const ${name[0]} = (props) => (typeof props === 'string' ? props : (props?.children ?? ''));`;
}

/** Leaves the page with the imports that its bundler needs, once each, and can resolve. */
function rewriteBlock(
  block: ModuleBlock,
  isUsed: (name: string) => boolean,
  page: PageState,
): Line[] {
  const source = block.lines[0]!;
  const isIncluded = Boolean(source.origin.includedBy);
  const once = (name: string, code: () => string): string =>
    page.declared.has(name) ? '' : page.declared.add(name) && code();
  const rewrite = (one: Import): string =>
    one.names.length === 0 && one.kind === 'own'
      ? `import ${JSON.stringify(one.file ?? one.specifier)};`
      : one.names
          .filter(([local]) => one.kind === 'own' || isUsed(local))
          .map((name) => once(name[0], () => declaration(name, one, source, page)))
          .join('');

  if (isIncluded) {
    // A partial's exports run in its own module, where the names that they use are.
    const own: Import = {
      kind: 'own',
      specifier: '',
      file: source.origin.file,
      names: block.exported.map((name) => [name, name]),
      from: 0,
      to: 0,
    };
    const code = [...block.imports, ...(own.names.length > 0 ? [own] : [])].map(rewrite).join('');
    return [madeFrom(source, code, '')];
  }
  const staysAsWritten = ({ kind, names, specifier }: Import): boolean =>
    kind === 'own' ||
    (kind === 'partial' && !specifier.startsWith('@') && names.some(([local]) => isUsed(local)));
  const edits = block.imports.flatMap((one) =>
    staysAsWritten(one) ? [] : { ...one, text: rewrite(one) },
  );
  if (edits.length === 0) return block.lines;
  // An empty line would end the block, and leave the rest of it as text.
  const texts = applyEdits(joined(block.lines), edits).split('\n');
  return block.lines.flatMap((line, index) => {
    const text = texts[index]!;
    if (text === line.text) return line;
    return text.trim() ? madeFrom(line, text.trimStart()) : [];
  });
}

/** Puts the rewritten imports and exports of a file in the place of the written ones. */
export function rewriteModules(lines: Line[], blocks: ModuleBlock[], page: PageState): Line[] {
  if (blocks.length === 0) return lines;
  const written = new Set(blocks.flatMap((block) => block.lines));
  const prose = maskCode(lines.filter((line) => !written.has(line)));
  const exports = blocks.map(({ lines, imports }) =>
    applyEdits(
      joined(lines),
      imports.map((one) => ({ ...one, text: '' })),
    ),
  );
  const isUsed = (name: string): boolean => {
    const word = `(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])`;
    return (
      new RegExp(`(<|\\{[^}]*)${word}`).test(prose) ||
      exports.some((code) => new RegExp(word).test(code))
    );
  };

  const replacements = new Map(
    blocks.map((block) => {
      const source = block.lines[0]!;
      if (page.format === 'mdx') return [source, rewriteBlock(block, isUsed, page)];
      const isLost = ({ kind, specifier }: Import): boolean =>
        kind === 'foreign' && !/^@(theme|docusaurus|astrojs)\//.test(specifier);
      if (block.exported.length > 0 || block.imports.some(isLost))
        page.unsupported('script', source);
      return [source, [madeFrom(source)]];
    }),
  );
  return lines.flatMap((line) => (written.has(line) ? (replacements.get(line) ?? []) : line));
}
