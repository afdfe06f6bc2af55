const item = String.raw`[#.][^\s{}]+|[\w-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s{}"']+)|data-[\w-]+|open|no-title`;

/** `{#id .class key="value"}`, or the same after `{:`. Other text in braces does not match. */
export const attributeList = String.raw`\{:?[ \t]*(?:${item})(?:[ \t]+(?:${item}))*[ \t]*\}`;

/** The id is under `id`, and the classes are under `class`. */
export function parseAttributeList(list: string): Map<string, string> {
  return new Map(
    (list.match(new RegExp(item, 'g')) ?? []).map((one) => {
      if (/^[#.]/.test(one)) return [one.startsWith('#') ? 'id' : 'class', one.slice(1)];
      const [, key, value] = /^([^=]+)=?(.*)/.exec(one)!;
      return [key!, value!.replace(/^(["'])(.*)\1$/, '$2')];
    }),
  );
}

const atEnd = new RegExp(String.raw`(?<!\\)(${attributeList})$`);

/** Parts a title from the list that may end it. */
export function splitAttributes(text: string): [rest: string, attributes: Map<string, string>] {
  const match = text.endsWith('}') ? atEnd.exec(text) : null;
  return [
    match ? text.slice(0, match.index).trimEnd() : text,
    parseAttributeList(match?.[1] ?? ''),
  ];
}
