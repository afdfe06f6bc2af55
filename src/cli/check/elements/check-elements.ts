import type { Api, Member } from '../../../api/api-model.ts';
import type { ApiSources } from '../../../api/api-sources.ts';
import { suggest } from '../../../base/errors/suggest.ts';
import { remembered } from '../../../base/remembered.ts';
import type { Site } from '../../../site/site-model.ts';
import { allowedValues, describeAllowed } from '../allowed-values.ts';
import type { Source } from '../example-sources.ts';
import { deprecationAt, findingAt, generalWarning } from '../finding.ts';
import type { Finding, Outcome } from '../finding.ts';
import { isGlobalAttribute } from '../html-attributes.ts';
import { isIgnored, parseMarkup, type WrittenElement } from '../markup.ts';
import { KnownElements, type KnownElement } from './known-elements.ts';

/** Markup has only text, so the element decides what a boolean or an empty number means. */
function valueFault({ type }: Member, value: string): string | undefined {
  const allowed = allowedValues(type);
  if (!allowed || allowed.keywords.some((keyword) => keyword !== 'number')) return undefined;
  const isAllowed =
    (allowed.keywords.length > 0 && !Number.isNaN(Number(value))) ||
    allowed.literals.some((one) => one === (typeof one === 'number' ? Number(value) : value));
  return isAllowed ? undefined : describeAllowed(allowed);
}

function adviceOn(name: string, { attributes = [], props }: Api): string {
  const property = props.find((one) => one.name.toLowerCase() === name);
  if (property && !attributes.some((one) => one.property === property.name))
    return `"${property.name}" is a property, which only a script can set.`;
  return suggest(
    name,
    attributes.map((one) => one.name),
  );
}

function checkElement(
  source: Source,
  element: WrittenElement,
  known: KnownElement,
  api: Api,
): Finding[] {
  const tag = `<${element.name}>`;
  const findings: Finding[] = [];
  if (api.deprecated !== undefined)
    findings.push(deprecationAt(source, element.start, tag, api.deprecated));

  for (const { name, value, start } of element.attributes) {
    const member = api.attributes?.find((one) => one.name.toLowerCase() === name);
    const subject = `The attribute "${name}" of ${tag}`;
    if (member?.deprecated !== undefined)
      findings.push(deprecationAt(source, start, subject, member.deprecated));
    const fault = member && valueFault(member, value);
    if (fault)
      findings.push(findingAt(source, start, 'error', `${subject} cannot be "${value}". ${fault}`));
    if (member || known.attributes.has(name) || isGlobalAttribute(name)) continue;
    const unknown = `${tag} has no attribute "${name}". ${adviceOn(name, api)}`.trim();
    findings.push(
      known.doubt
        ? generalWarning(source, start, `${subject} cannot be checked, as ${known.doubt}.`)
        : findingAt(source, start, 'error', unknown),
    );
  }
  return findings;
}

/** Checks the custom elements in HTML examples against their manifests. */
export async function checkElements(
  sources: Source[],
  site: Site,
  apis: ApiSources,
): Promise<Outcome> {
  const uses = sources
    .filter(({ kind }) => kind === 'html')
    .flatMap((source) =>
      parseMarkup(source.code)
        .elements.filter(({ name, start }) => name.includes('-') && !isIgnored(source.code, start))
        .map((element) => ({ source, element })),
    );
  const outcome: Outcome = { findings: [], checked: [], partly: [] };
  if (uses.length === 0) return outcome;

  const elements = new KnownElements(site);
  const read = remembered(async (name: string) => {
    const known = elements.find(name);
    const from = known?.manifest.file;
    return from ? { known, api: await apis.read({ from, name, importer: from }) } : undefined;
  });
  // An example may define an element of its own, and must then name it in quotes.
  const isDefinedByExample = (name: string): boolean =>
    sources.some(({ code }) =>
      [...code.matchAll(/\b(?:define|customElement)\(\s*['"`]([^'"`]+)/g)].some(
        ([, defined]) => defined === name,
      ),
    );

  function checkUnknown(source: Source, { name, start }: WrittenElement): Finding[] {
    if (isDefinedByExample(name)) return [];
    // It may be in the manifest that could not be read.
    if (elements.faults.length > 0) {
      return elements.faults.map(({ message }) =>
        generalWarning(source, start, `Some elements cannot be checked. ${message}`),
      );
    }
    const alike = elements.withPrefixOf(name);
    const message = `The manifest has no element <${name}>. ${suggest(name, alike)}`;
    return alike.length > 0 ? [findingAt(source, start, 'error', message)] : [];
  }

  for (const { source, element } of uses) {
    const found = await read(element.name);
    const findings = found
      ? checkElement(source, element, found.known, found.api)
      : checkUnknown(source, element);
    outcome.findings.push(...findings);
    if (found || findings.length > 0) outcome.checked.push(source);
    if (findings.some(({ isGeneral }) => isGeneral)) outcome.partly.push(source);
  }
  return outcome;
}
