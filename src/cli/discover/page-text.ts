import { escape } from 'html-escaper';
import { stringify } from 'yaml';
import type { Api } from '../../api/api-model.ts';
import { inlineCode } from '../../base/markdown-text.ts';
import { titleFromName } from '../../pages/page-address.ts';
import type { Found } from './found-component.ts';
import { asMdx, splitDescription } from './safe-mdx.ts';

export interface PagePlan {
  title: string;
  description: string;
  /** One for each `<Examples>`. */
  demos: Array<{ from: string; heading?: string | undefined }>;
  /** The members that have something to put in a table. */
  tables: Array<{ member: Found; api: Api }>;
}

const attribute = (name: string, value: string): string =>
  `${name}="${escape(value).replaceAll('&#39;', "'")}"`;
const sourceOf = ({ from, name }: Found): string =>
  `${attribute('from', from)} ${attribute('name', name)}`;

/** More parts than this with the same table, such as icons, share it. */
const mostRepeats = 8;

function reference(tables: PagePlan['tables'], said: string): string[] {
  const alike = Map.groupBy(tables, ({ api }) =>
    JSON.stringify({ ...api, name: '', description: '' }),
  );
  const shared = [...alike.values()].filter((group) => group.length > mostRepeats);
  return tables.flatMap((table, index) => {
    const { member } = table;
    const [first = table, ...others] = shared.find((group) => group.includes(table)) ?? [];
    if (first !== table) return [];
    return [
      tables.length > 1 ? `### ${member.name.replaceAll('_', '\\_')}` : '',
      index > 0 ? asMdx(member.description, said) : '',
      `<PropTable ${sourceOf(member)} />`,
      others.length > 0
        ? `These take the same: ${others.map((one) => inlineCode(one.member.name)).join(', ')}.`
        : '',
    ];
  });
}

/** The least that shows a custom element. Its playground adds the rest. */
function elementExample({ name, label, children = [] }: Found, api: Api): string {
  const hasText = api.slots?.some((slot) => slot.name === '');
  const labelled = api.attributes?.some((one) => one.name === 'label')
    ? ` label="${escape(label)}"`
    : '';
  const inside = children
    .map((child) => `\n  <${child}>${titleFromName(child.replace(/^.*?-/, ''))}</${child}>`)
    .join('');
  return `<${name}${labelled}>${inside ? `${inside}\n` : hasText ? escape(label) : ''}</${name}>\n`;
}

/** A component's page and its example, by their paths in the page's folder. */
export function pageFiles({
  title,
  description,
  demos,
  tables,
}: PagePlan): Array<[string, string]> {
  const { summary, rest } = splitDescription(description);
  const element = tables[0]?.api.kind === 'element' ? tables[0] : undefined;
  const hasControls = element?.api.attributes?.some(({ control }) => control);
  const example = hasControls ? 'playground' : element && demos.length === 0 && 'basic';
  const blocks = [
    `---\n${stringify({ title, description: summary || undefined }, { lineWidth: 0 })}---`,
    rest,
    demos.length > 0 && '## Examples',
    ...demos.flatMap(({ from, heading }) => [
      heading && `### ${asMdx(heading)}`,
      `<Examples ${attribute('from', from)} />`,
    ]),
    example === 'basic' && '<Example name="basic" />',
    example === 'playground' && `## Playground\n\n<Playground ${sourceOf(element!.member)} />`,
    tables.length > 0 && '## Reference',
    ...reference(tables, description),
  ];
  const page: [string, string] = ['index.mdx', `${blocks.filter(Boolean).join('\n\n')}\n`];
  return example
    ? [page, [`examples/${example}.html`, elementExample(element!.member, element!.api)]]
    : [page];
}
