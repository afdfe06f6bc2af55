import { templateClient } from '../template-playground.client.ts';

const quoted = (text: string): string =>
  `"${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('\n', '&#10;')}"`;

export default templateClient({
  attribute({ prop, control }, value) {
    const name = prop.replace(/\B[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    if (typeof value === 'string') return { name, value: quoted(value) };
    // Alone, the name of a prop that also takes text would mean the empty string.
    if (value === true && control.kind === 'boolean') return { name };
    return { name: `:${name}`, value: quoted(String(value)) };
  },
  text: (text) =>
    text
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replace(/\{(?=\{)/g, '&#123;'),
});
