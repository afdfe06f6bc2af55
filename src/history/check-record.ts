import { memberLists } from '../api/api-model.ts';
import { isObject } from '../base/files/read-json.ts';

/** Gives the path of the first value that is not as it must be. */
type Check = (value: unknown, path: string) => string | undefined;

const ofType =
  (type: string): Check =>
  (value, path) =>
    typeof value === type ? undefined : path;
const [text, flag] = [ofType('string'), ofType('boolean')];

const optional =
  (check: Check): Check =>
  (value, path) =>
    value === undefined ? undefined : check(value, path);

const listOf =
  (check: Check): Check =>
  (value, path) =>
    Array.isArray(value)
      ? value.map((one, at) => check(one, `${path}[${at}]`)).find(Boolean)
      : path;

const objectOf =
  (checks: Record<string, Check>): Check =>
  (value, path) =>
    isObject(value)
      ? Object.entries(checks)
          .map(([key, check]) => check(value[key], path ? `${path}.${key}` : key))
          .find(Boolean)
      : path;

const deprecated = optional(text);

const member = objectOf({
  name: text,
  type: optional(text),
  required: optional(flag),
  readOnly: optional(flag),
  default: optional(text),
  property: optional(text),
  deprecated,
});

const namedType = objectOf({ name: text, parameters: optional(text), definition: text });

const component = objectOf({
  name: text,
  kind: text,
  page: text,
  deprecated,
  attributesOf: optional(listOf(text)),
  ...Object.fromEntries(memberLists.map((list) => [list, optional(listOf(member))])),
  types: optional(listOf((value, path) => text(value, path) && namedType(value, path))),
});

const record = objectOf({
  version: text,
  components: listOf(component),
  types: listOf(namedType),
  tokens: listOf(objectOf({ name: text, page: text, values: listOf(text), deprecated })),
  keyboard: listOf(
    objectOf({
      name: text,
      page: text,
      rows: listOf(objectOf({ key: text, does: text, pattern: optional(text) })),
    }),
  ),
});

/** The path of the first field of a record that is missing or of the wrong type. */
export const damagedField = (value: object): string | undefined => record(value, '');
