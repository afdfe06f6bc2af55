import type { ApiRequest, Member } from '../../../api/api-model.ts';
import type { ApiSources } from '../../../api/api-sources.ts';
import { suggest } from '../../../base/errors/suggest.ts';
import { camelCase } from '../../../base/text.ts';
import type { Framework } from '../../../frameworks/framework.ts';
import type { Value } from '../../../frameworks/playground-support.ts';
import type { ComponentUse } from '../../../frameworks/template-model.ts';
import { allowedValues, describeAllowed } from '../allowed-values.ts';
import type { Script } from '../example-scripts.ts';
import type { Source } from '../example-sources.ts';
import { deprecationAt, findingAt, type Finding } from '../finding.ts';
import { isBuiltInAttribute } from '../html-attributes.ts';
import { isIgnored } from '../markup.ts';
import { importsOf, requestFor, tableReader, type ComponentTable } from './find-tables.ts';

/** The framework's own, which never reach the component. */
const reserved = /^(key|ref|ref_for|ref_key|this|children|--.*)$/;

function valueFault(
  { name, type }: Member,
  value: NonNullable<Value>,
  isVue: boolean,
): string | undefined {
  const allowed = allowedValues(type);
  if (!allowed) return undefined;
  const { literals, keywords } = allowed;
  const accepts = (one: NonNullable<Value>): boolean =>
    typeof one === 'boolean'
      ? keywords.includes('boolean') || keywords.includes(String(one))
      : keywords.includes(typeof one) || literals.includes(one);
  // To Vue, an attribute with no value is both empty and true.
  const isBare = isVue && [true, '', name].includes(value as string);
  return accepts(value) || (isBare && (accepts(true) || accepts('')))
    ? undefined
    : describeAllowed(allowed);
}

function checkUse(
  source: Source,
  { tag, start, attributes, hasSpread }: ComponentUse,
  { api, isClosed }: ComponentTable,
  isTypeChecked: boolean,
): Finding[] {
  const isVue = source.kind === 'vue';
  const members = isVue ? api.props : [...api.props, ...(api.events ?? []), ...(api.slots ?? [])];
  const keyOf = ({ name }: Member): string => (isVue ? camelCase(name) : name);
  const findings: Finding[] = [];
  const fail = (offset: number, message: string): void => {
    if (!isTypeChecked) findings.push(findingAt(source, offset, 'error', message));
  };
  if (api.deprecated !== undefined)
    findings.push(deprecationAt(source, start, `<${tag}>`, api.deprecated));

  for (const { prop, value = null, start: offset } of attributes) {
    if (!prop || reserved.test(prop)) continue;
    const member = members.find((one) => keyOf(one) === prop);
    const subject = `The prop "${prop}" of <${tag}>`;
    if (member?.deprecated !== undefined)
      findings.push(deprecationAt(source, offset, subject, member.deprecated));
    const fault = member && value !== null && valueFault(member, value, isVue);
    if (fault) fail(offset, `${subject} cannot be ${JSON.stringify(value)}. ${fault}`);

    // Vue's types let any attribute through, so vue-tsc does not find these.
    if (member || (isTypeChecked && !isVue)) continue;
    const asAttribute = prop.replace(/[A-Z]/g, '-$&');
    const mayBeAttribute = isVue || !isClosed;
    if (mayBeAttribute && [prop, asAttribute].some(isBuiltInAttribute)) continue;
    const advice = suggest(prop, members.map(keyOf));
    const message = `<${tag}> has no prop "${prop}".`;
    findings.push(
      isClosed || advice.endsWith('?')
        ? findingAt(source, offset, 'error', `${message} ${advice}`.trim())
        : findingAt(
            source,
            offset,
            'warning',
            `${message} It may pass it on to another component.`,
          ),
    );
  }
  for (const member of hasSpread ? [] : api.props) {
    if (member.required && !attributes.some(({ prop }) => prop === keyOf(member)))
      fail(start, `<${tag}> needs the prop "${member.name}".`);
  }
  return findings;
}

interface Context {
  apis: ApiSources;
  frameworks: Framework[];
  root: string;
  /** The site's tables, which say what a component is that Vue has registered globally. */
  tables: ApiRequest[];
  /** The files that vue-tsc or svelte-check has checked. */
  typedTemplates: Source[];
}

/** Checks the props in Vue and Svelte templates against the components' tables. */
export async function checkProps(scripts: Script[], context: Context): Promise<Finding[]> {
  const { apis, frameworks, root, tables, typedTemplates } = context;
  const uses = scripts.flatMap((script) => {
    const { source } = script;
    const { template } = source;
    if (!template) return [];
    const imports = importsOf(script);
    const globals = source.kind === 'vue' ? tables : [];
    return template.uses.flatMap((use) => {
      const request = requestFor(use, imports) ?? globals.find(({ name }) => name === use.name);
      if (!request?.name || isIgnored(source.code, use.start)) return [];
      // With no `omit`, as what a table leaves out can still be used.
      const { from, importer, name } = request;
      return { source, use, request: { from, importer, name } };
    });
  });
  if (uses.length === 0) return [];

  apis.expect(uses.map(({ request }) => request));
  const readTable = tableReader(apis, frameworks, root);
  const findings: Finding[] = [];
  for (const { source, use, request } of uses) {
    const table = await readTable(request);
    if (table) findings.push(...checkUse(source, use, table, typedTemplates.includes(source)));
  }
  return findings;
}
