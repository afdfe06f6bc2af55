import { templateClient } from '../template-playground.client.ts';

/** Characters that Svelte would read as syntax, an entity or layout are written as a string. */
const isPlain = (text: string): boolean => !/[{}<&"\n]|^\s|\s$/.test(text);
const expression = (value: unknown): string => `{${JSON.stringify(value)}}`;

export default templateClient({
  attribute({ prop: name }, value) {
    if (value === true) return { name };
    return {
      name,
      value: typeof value === 'string' && isPlain(value) ? `"${value}"` : expression(value),
    };
  },
  text: (text) => (isPlain(text) ? text : expression(text)),
});
