import path from 'node:path';
import ts from '#typescript';
import { readText } from '../../../base/files/read-text.ts';
import type { TaggedList } from '../entry.ts';

/** Attributes whose property has another name, or which have none. */
const unreflected =
  /^(aria-.*|for|class|style|is|exportparts|item(id|prop|ref|scope|type)|attributename|xlink:.*)$/;

let names: { properties: Set<string>; events: Set<string> } | undefined;

/** TypeScript's types for the DOM are generated from the standards, so no list is kept here. */
function readDomTypes(): NonNullable<typeof names> {
  const file = path.join(path.dirname(ts.getDefaultLibFilePath({})), 'lib.dom.d.ts');
  const { statements } = ts.createSourceFile(file, readText(file), ts.ScriptTarget.ESNext);
  const membersOf = (owner: RegExp): string[] =>
    statements
      .filter(ts.isInterfaceDeclaration)
      .filter(({ name }) => owner.test(name.text))
      .flatMap(({ members }) => [...members])
      .flatMap((member) => (ts.isMethodSignature(member) ? [] : (member.name ?? [])))
      .flatMap((name) => (ts.isIdentifier(name) || ts.isStringLiteral(name) ? name.text : []));
  const properties = membersOf(/^(HTML\w+|SVG\w*Element|Element\w*|ARIAMixin|Popover\w+)$/);
  return {
    properties: new Set(properties.map((name) => name.replace(/Element$/, '').toLowerCase())),
    events: new Set(membersOf(/^(GlobalEventHandlers|Element|Document|Window\w*)EventMap$/)),
  };
}

/** Whether HTML, ARIA or the DOM defines an attribute or an event. */
export function isStandard(list: TaggedList, name: string): boolean {
  if (list !== 'attributes' && list !== 'events') return false;
  if (name.startsWith('data-')) return false;
  names ??= readDomTypes();
  if (list === 'events') return names.events.has(name);
  return unreflected.test(name) || names.properties.has(name.replaceAll('-', ''));
}
