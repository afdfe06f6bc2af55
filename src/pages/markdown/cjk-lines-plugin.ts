import type { MdastPluginDefinition } from 'satteri';

const punctuation = '[\u3001-\u303F・！（），：；？]';
const letter = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]`;
const lineBreak = new RegExp(
  `(?<=${letter})\\n(?=${letter})|(?<=${punctuation})\\n|\\n(?=${punctuation})`,
  'gu',
);
const mayHaveOne = new RegExp(`(${letter}|${punctuation})\\r?\\n`, 'u');

const plugin: MdastPluginDefinition = {
  name: 'vitrine:cjk-lines',
  text(node, context) {
    const value = node.value.replace(lineBreak, '');
    // A heading's id is made from its text, and must not change.
    if (value !== node.value && context.parent(node)?.type !== 'heading') {
      context.setProperty(node, 'value', value);
    }
  },
};

/** Chinese and Japanese have no spaces, but Chromium shows one where a line of the source ends. */
export const cjkLinesPlugin = (body: string): MdastPluginDefinition | false =>
  mayHaveOne.test(body) && plugin;
