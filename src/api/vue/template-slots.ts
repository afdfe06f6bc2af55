import ts from '#typescript';
import { isVueElement, type VueElement, type VueNode } from '../../base/modules/parse-vue.ts';
import { camelCase, joinLines } from '../../base/text.ts';
import type { Member } from '../api-model.ts';
import { callsOf, isUnknown, typeText, uniqueRows } from '../typescript/component-members.ts';
import { variablesOf } from '../typescript/syntax.ts';

type Directive = Extract<VueElement['props'][number], { modifiers: unknown }>;

interface Slot {
  name: string;
  description: string;
  /** Its props, as the members of an object. */
  members: string[];
  /** Declarations of the variables that each `v-for` around it brings. */
  scopes: string[];
}

const slotFunction = 'vitrineSlot';
const directivesOf = ({ props }: VueElement): Directive[] =>
  props.filter((one) => 'modifiers' in one);

function scopeOf(element: VueElement): string[] {
  const loop = directivesOf(element).find(({ name }) => name === 'for')?.forParseResult;
  if (!loop) return [];
  const { value, key, source } = loop;
  const names = [key, value].map((one) => one?.loc.source ?? '');
  return [`for (const [${names}] of (${source.loc.source})?.entries())`];
}

function readSlot(element: VueElement, before: VueNode | undefined, scopes: string[]): Slot[] {
  const members = element.props.flatMap((one) => {
    if (!('modifiers' in one)) return [[one.name, JSON.stringify(one.value?.content ?? '')]];
    if (one.name !== 'bind') return [];
    const key = one.arg?.loc.source;
    return [[key, one.exp?.loc.source ?? camelCase(key ?? '')]];
  });
  const written = members.find(([key]) => key === 'name')?.[1] ?? '"default"';
  // A slot whose name is computed cannot be listed.
  const name = /^(["'])([^"']*)\1$/.exec(written)?.[2];
  if (name === undefined) return [];
  const comment = before?.loc.source.match(/^<!--\s*@slot\b(.*)-->$/s)?.[1] ?? '';
  return [
    {
      name,
      description: joinLines(comment).trim(),
      members: members
        .filter(([key]) => key !== 'name' && key !== 'key' && !key?.startsWith('['))
        .map(([key, value]) =>
          key ? `${JSON.stringify(camelCase(key))}: (${value})` : `...(${value})`,
        ),
      scopes,
    },
  ];
}

function slotsIn(nodes: VueNode[], outer: string[] = []): Slot[] {
  const written = nodes.filter(({ loc }) => loc.source.trim());
  return written.flatMap((node, index) => {
    if (!isVueElement(node)) return [];
    const scopes = [...outer, ...scopeOf(node)];
    const own = node.tag === 'slot' ? readSlot(node, written[index - 1], scopes) : [];
    return [...own, ...slotsIn(node.children, scopes)];
  });
}

/** Code that passes each slot's props to a function, in a scope like that of the template. */
export function slotsCode(template: VueNode[], setup: ts.SourceFile, component: string): string {
  const slots = slotsIn(template);
  if (slots.length === 0) return '';
  const declared = setup.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) =>
      declarationList.declarations.flatMap((one) => variablesOf(one.name)),
    );
  const functions = setup.statements.filter(ts.isFunctionDeclaration).map(({ name }) => name?.text);
  const words = new Set(
    slots.flatMap((one) => [...one.members, ...one.scopes].join().match(/[\w$]+/g) ?? []),
  );
  const used = [...words].filter(
    (word) => /^[a-z_$]/.test(word) && !functions.includes(word) && isName(word),
  );
  const props = callsOf('defineProps', setup).find(({ typeArguments }) => typeArguments);
  const context = [
    `new ${component}()`,
    props?.getText() ?? '{}',
    `vitrineVue.proxyRefs({ ${declared} })`,
  ];
  return [
    `const vitrineContext = { ${context.map((one) => `...${one}`)} };`,
    `{ const { ${used} } = vitrineContext;`,
    ...slots.map(({ scopes, members }) => `${scopes.join(' ')} ${slotFunction}({ ${members} });`),
    '}',
  ].join('\n');
}

function isName(word: string): boolean {
  const scanner = ts.createScanner(ts.ScriptTarget.ESNext, true, undefined, word);
  const kind = scanner.scan();
  const isReserved =
    kind >= ts.SyntaxKind.FirstReservedWord && kind <= ts.SyntaxKind.LastFutureReservedWord;
  return !isReserved && !['undefined', 'await', 'vitrineContext'].includes(word);
}

/** The `<slot>` elements of a template. `script` holds what `slotsCode` made of them. */
export function templateSlots(
  checker: ts.TypeChecker,
  template: VueNode[],
  script: ts.SourceFile,
): Member[] {
  const calls = callsOf(slotFunction, script);
  const slots = slotsIn(template);
  const rows = slots.map(({ name }, index) => {
    const object = calls[index]?.arguments[0];
    const props = (object ? checker.getTypeAtLocation(object).getProperties() : []).map(
      (symbol) => {
        const type = checker.getTypeOfSymbol(symbol);
        return isUnknown(type) ? symbol.name : `${symbol.name}: ${typeText(checker, type)}`;
      },
    );
    return {
      name,
      type: props.length > 0 ? `{ ${props.join('; ')} }` : '',
      required: false,
      description: slots.find((one) => one.name === name && one.description)?.description ?? '',
    };
  });
  return uniqueRows(rows);
}
