// Runs in the browser and on the server. Storybook's own composeStory brings its test library and
// docs tools into every demo, at several times the weight of React.

type Values = Record<string, unknown>;

export interface Condition {
  arg?: string;
  global?: string;
  eq?: unknown;
  neq?: unknown;
  exists?: boolean;
  truthy?: boolean;
}

interface ArgType {
  mapping?: Values;
  action?: unknown;
  if?: Condition;
}

export interface StoryContext extends Values {
  id: string;
  args: Values;
  argTypes: Record<string, ArgType | undefined>;
  globals: Values;
}

export type StoryFunction = (context: StoryContext) => unknown;
export type Decorator = (story: (update?: Values) => unknown, context: StoryContext) => unknown;

/** What a preview, a meta or a story may say. */
export interface Annotations extends Values {
  render?: (args: Values, context: StoryContext) => unknown;
  globalTypes?: Record<string, { defaultValue?: unknown }>;
}

export interface Layers {
  /** The addons' and then the preview's. */
  project: Annotations[];
  /** The meta's and then the story's. */
  own: Annotations[];
}

/** What version 4 of the format makes of a preview, a meta or a story. */
interface Made {
  _tag?: string;
  input: Annotations & { addons?: Values[] };
  meta: Made & { preview: Made };
}

const fromModule = (module: Values): Annotations => ({ ...module, ...(module.default as Values) });

export function layersOf(story: unknown, meta: unknown, previewModule: Values): Layers {
  const made = (story as Made)._tag === 'Story' ? (story as Made) : undefined;
  const preview = made?.meta.preview ?? (previewModule.default as Made | undefined);
  const project =
    preview?._tag === 'Preview'
      ? [...(preview.input.addons ?? []).map(fromModule), preview.input]
      : [fromModule(previewModule)];
  if (made) return { project, own: [made.meta.input, made.input] };
  const own = typeof story === 'function' ? { ...story, render: story } : story;
  return { project, own: [meta, own] as Annotations[] };
}

export const listIn = <Item>(layers: Annotations[], key: string): Item[] =>
  layers.flatMap((layer) => (layer[key] ?? []) as Item[]);

export const assignedIn = (layers: Annotations[], key: string): Values =>
  Object.assign({}, ...layers.map((layer) => layer[key]));

const isPlain = (value: unknown): value is Values =>
  (value as Values | null)?.constructor === Object && !('$$typeof' in (value as Values));

/** Plain objects are merged at every depth. Anything else replaces what came before. */
export function mergedIn(layers: Values[], key: string): unknown {
  const given = layers.map((layer) => layer[key]).filter((value) => value !== undefined);
  const objects = given.slice(given.findLastIndex((value) => !isPlain(value)) + 1) as Values[];
  if (objects.length < 2) return given.at(-1);
  const keys = new Set(objects.flatMap(Object.keys));
  return Object.fromEntries([...keys].map((one) => [one, mergedIn(objects, one)]));
}

export function globalsOf({ project, own }: Layers): Values {
  const types = Object.entries(
    assignedIn(project, 'globalTypes') as Annotations['globalTypes'] & {},
  );
  return {
    ...Object.fromEntries(types.map(([name, type]) => [name, type?.defaultValue])),
    ...assignedIn(project, 'globals'),
    ...assignedIn(project, 'initialGlobals'),
    ...assignedIn(own, 'globals'),
  };
}

export function holds(condition: Condition, args: Values, globals: Values): boolean {
  const value = condition.arg ? args[condition.arg] : globals[condition.global!];
  const equals = (other: unknown): boolean => JSON.stringify(value) === JSON.stringify(other);
  if (condition.eq !== undefined) return equals(condition.eq);
  if (condition.neq !== undefined) return !equals(condition.neq);
  if (condition.exists !== undefined) return condition.exists === (value !== undefined);
  return Boolean(value) === (condition.truthy ?? true);
}

/** The args that a story is given: mapped, without those whose condition fails, and with its actions. */
export function preparedArgs({ args, argTypes, globals }: StoryContext): Values {
  const actions = Object.keys(argTypes).filter((key) => argTypes[key]?.action);
  const given = { ...Object.fromEntries(actions.map((key) => [key, () => {}])), ...args };
  const mapped = Object.entries(given).map(([key, value]): [string, unknown] => {
    const mapping = argTypes[key]?.mapping;
    if (!mapping) return [key, value];
    const map = (one: unknown): unknown => (String(one) in mapping ? mapping[String(one)] : one);
    return [key, Array.isArray(value) ? value.map(map) : map(value)];
  });
  const isIncluded = ([key]: [string, unknown]): boolean => {
    const condition = argTypes[key]?.if;
    return !condition || holds(condition, Object.fromEntries(mapped), globals);
  };
  return Object.fromEntries(mapped.filter(isIncluded));
}
