import type { NamedType } from '../../api/api-model.ts';

/** What opens under a row's type. */
export interface Opened {
  /** TypeScript, with a declaration for each named type. */
  code: string;
  /** Long types that an earlier row shows, with the id of that row. */
  links: Array<{ name: string; id: string }>;
}

const token = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`[^`]*`|[\p{ID_Continue}$.]+|[^]/gu;
const tokensOf = (text: string): string[] => text.match(token) ?? [];

const LONGEST_LINE = 48;
/** A theme's type may be named by hundreds of rows, and is written out for the first. */
const LONGEST_REPEATED = 600;
/** The types that a row itself names are always whole. Those that they name stop at this length. */
const LONGEST_NESTED = 2500;

/** Reads up to the brace that ends an object, and gives each member a line if they are long. */
function layOutObject(tokens: ArrayIterator<string>): string {
  const members = [''];
  for (const piece of tokens) {
    if (piece === '}') break;
    if (piece === ';') members.push('');
    else members[members.length - 1] += piece === '{' ? layOutObject(tokens) : piece;
  }
  const line = `{${members.join(';')}}`;
  if (line.length <= LONGEST_LINE) return line;
  const lines = members.map((member) => member.trim()).filter(Boolean);
  return `{\n${lines.map((member) => `${member};`.replace(/^/gm, '  ')).join('\n')}\n}`;
}

function declarationOf({ name, parameters = '', definition }: NamedType): string {
  const tokens = tokensOf(definition).values();
  let text = '';
  for (const piece of tokens) text += piece === '{' ? layOutObject(tokens) : piece;
  return `type ${name}${parameters} = ${text}`;
}

function typesNamedIn(text: string, types: NamedType[]): NamedType[] {
  const tokens = tokensOf(text);
  // `Size` in `{ Size: number }` is a key.
  const isKey = (at: number): boolean => /^\??:/.test(tokens.slice(at + 1, at + 3).join(''));
  return tokens.flatMap((piece, at) =>
    types.filter(({ name }) => name === piece.replace(/^\.{3}/, '') && !isKey(at)),
  );
}

/** What opens under each row, by its id, and each of those declarations once. */
export function openedTypes(
  rows: Array<{ id: string; type: string }>,
  types: NamedType[] = [],
): { opened: Record<string, Opened>; declarations: string } {
  const firstShown = new Map<NamedType, string>();
  const opened = rows.flatMap(({ id, type }) => {
    const own = typesNamedIn(type, types);
    const reached = new Set(own);
    const [declarations, links]: [string[], Opened['links']] = [[], []];
    for (const one of reached) {
      const earlier = firstShown.get(one);
      const code = declarationOf(one);
      const length = declarations.join('').length + code.length;
      if (earlier && length > LONGEST_REPEATED && (code.length > 100 || !own.includes(one))) {
        if (own.includes(one) || links.length < 4) links.push({ name: one.name, id: earlier });
      } else if (own.includes(one) || length <= LONGEST_NESTED) {
        declarations.push(code);
        if (!earlier) firstShown.set(one, id);
        for (const next of typesNamedIn(`${one.parameters ?? ''} ${one.definition}`, types))
          reached.add(next);
      }
    }
    return own.length > 0 ? [[id, { code: declarations.join('\n\n'), links }] as const] : [];
  });
  return {
    opened: Object.fromEntries(opened),
    declarations: [...firstShown.keys()].map(declarationOf).join('\n\n'),
  };
}
