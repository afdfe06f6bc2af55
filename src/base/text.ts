/** By code unit, so that an order does not depend on the locale of the machine. */
export const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** Each line break, with the white space around it, becomes one space. */
export const joinLines = (text: string): string => text.replace(/\s*\n\s*/g, ' ');

export const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
