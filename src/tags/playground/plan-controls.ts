import type { Api, Member } from '../../api/api-model.ts';
import { AuthorError } from '../../base/errors/author-error.ts';
import { say } from '../../base/words/say.ts';
import type {
  GivenProps,
  PlaygroundRequest,
  PlaygroundSupport,
} from '../../frameworks/playground-support.ts';
import type { Version } from '../../frameworks/version.ts';
import type { LoadContext } from '../tag.ts';
import { fieldsOf } from './fields.ts';
import type { PlaygroundData } from './playground-model.ts';

/** The text of a Vue or Svelte component's default slot is set like React's `children`. */
const settableProps = ({ props, slots = [] }: Api): Member[] => [
  ...props,
  ...slots
    .filter(({ control }) => control)
    .slice(0, 1)
    .map((slot) => ({ ...slot, name: 'children' })),
];

/** A component that the example gives text takes text, though its table may have no row for that. */
function withChildren(props: Member[], given: GivenProps): Member[] {
  if (typeof given.children !== 'string' || !given.children) return props;
  const row = props.find(({ name }) => name === 'children');
  if (row?.control) return props;
  const children = { name: 'children', type: 'string', required: false, description: '', ...row };
  return [...props.filter((one) => one !== row), { ...children, control: { kind: 'text' } }];
}

/** Chooses a playground's controls, and has each version say how it follows them. */
export async function planControls(
  parts: Array<{ version: Version; support: PlaygroundSupport }>,
  written: PlaygroundRequest & { keyPrefix: string },
  { readApi, frameworks, settings: { words } }: LoadContext,
): Promise<Pick<PlaygroundData, 'config' | 'limitedTo' | 'legend'>> {
  const { names, attributes, keyPrefix } = written;
  const { from, props: chosen } = attributes as { from?: string; props?: string };
  // Markup comes first among the versions, and a component's own code says more about its props.
  const { version, support } = parts.at(-1)!;
  const apis = from ? await Promise.all(names.map((name) => readApi({ from, name }))) : [];
  const tagNames = apis.map(({ kind, name }) => (kind === 'element' ? name : undefined));
  const request = { ...written, tagNames };
  // An element's attributes say what they do, so the tag's effects only add to them.
  const hasElements = tagNames.some(Boolean);
  const mentioned = frameworks.flatMap(
    ({ playground }) => playground?.mentioned?.(attributes) ?? [],
  );
  if (support.mentioned && mentioned.length === 0 && !hasElements) {
    throw new AuthorError(
      `This playground does not say what its controls do to the ${version.label} example.`,
      `Give each an effect, such as ${support.attributes![0]}={{ disabled: '[disabled]' }}. For a custom element, give "from" and its tag as "name" instead.`,
    );
  }

  const propsOf = (api: Api, index: number): Member[] =>
    api.kind === 'element'
      ? (support.elementProps?.(version, request, api, index) ?? api.attributes!)
      : settableProps(api);
  const propLists = from ? apis.map(propsOf) : [support.implied!(version, attributes)];
  const given = support.given(version, request, propLists);
  const fields = fieldsOf(
    propLists.map((props, at) => ({
      name: names[at] ?? version.name,
      props: apis[at]?.kind === 'component' ? withChildren(props, given[at]!) : props,
      given: given[at]!,
    })),
    { chosen, mentioned: hasElements ? [] : mentioned, keyPrefix },
  );

  const planned = parts.map((part) => ({
    ...part.version,
    ...part.support.plan(part.version, fields, request),
  }));
  const limits = fields.flatMap((field) => {
    const able = planned.filter(({ unsupported }) => !unsupported.includes(field));
    return able.length < planned.length ? [[field.key, able.map(({ label }) => label)]] : [];
  });
  const plans = Object.fromEntries(planned.map(({ framework, plan }) => [framework, plan]));
  const legend = say(words, hasElements ? 'attributesOf' : 'propsOf', { name: names });
  return {
    config: { fields, plans },
    limitedTo: Object.fromEntries(limits),
    legend: names.length > 0 ? legend : say(words, 'playgroundOptions'),
  };
}
