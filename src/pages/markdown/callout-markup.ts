import { iconSvg, type IconName } from '../../base/ui/icons.ts';
import type { PlainWordKey } from '../../base/words/word-model.ts';

export const calloutIcons = {
  note: 'info',
  tip: 'check',
  warning: 'warning',
  danger: 'cross',
} satisfies Record<string, IconName>;

export type CalloutType = keyof typeof calloutIcons;

/** The kinds of callout that other tools have. Each has a title of its own, and one of our looks. */
const typesByKind = {
  note: 'note',
  info: 'note',
  important: 'note',
  details: 'note',
  abstract: 'note',
  question: 'note',
  example: 'note',
  quote: 'note',
  tip: 'tip',
  success: 'tip',
  warning: 'warning',
  caution: 'warning',
  danger: 'danger',
  failure: 'danger',
  bug: 'danger',
} satisfies Partial<Record<PlainWordKey, CalloutType>>;

export type CalloutKind = keyof typeof typesByKind;

const aliases = new Map<string, CalloutKind>([
  ['secondary', 'note'],
  ['seealso', 'note'],
  ['todo', 'info'],
  ['summary', 'abstract'],
  ['tldr', 'abstract'],
  ['help', 'question'],
  ['faq', 'question'],
  ['cite', 'quote'],
  ['hint', 'tip'],
  ['check', 'success'],
  ['done', 'success'],
  ['attention', 'warning'],
  ['error', 'danger'],
  ['fail', 'failure'],
  ['missing', 'failure'],
]);

export function calloutKind(name: string): CalloutKind | undefined {
  const lowered = name.toLowerCase();
  return Object.hasOwn(typesByKind, lowered) ? (lowered as CalloutKind) : aliases.get(lowered);
}

export const typeOfKind = (kind: CalloutKind): CalloutType => typesByKind[kind];

export const calloutTitle = (type: CalloutType, html: string, tag = 'p'): string =>
  `<${tag} class="vt-block-title">${iconSvg(calloutIcons[type])}${html}</${tag}>`;
