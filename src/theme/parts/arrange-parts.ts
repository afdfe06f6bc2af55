import { escape } from 'html-escaper';
import { say, sayHtml } from '../../base/words/say.ts';
import type { Words } from '../../base/words/word-model.ts';
import { findParts, type Parts } from './find-parts.ts';
import { frameworkRanges } from './framework-ranges.ts';
import { readBlocks } from './read-blocks.ts';
import type { ReferenceData } from './reference-data.ts';

export interface Jump {
  label: string;
  id: string;
}

/** The attributes of an element that is shown with one framework. See reference.client.ts. */
export type Owner = { 'data-shown-with': string; 'data-waiting': '' | undefined };

export interface ArrangedPage {
  html: string;
  jumps: Jump[];
  /** By slug, the headings that lie below the top of one framework's section. */
  owners: Map<string, Owner>;
}

const switchId = 'vt-frameworks';
const wordsOfParts = {
  guidance: 'jumpToGuidance',
  examples: 'jumpToExamples',
  keyboard: 'jumpToKeyboard',
  reference: 'jumpToReference',
} as const;

function renderSwitch(labels: string[], shown: string, words: Words): string {
  const buttons = labels.map(
    (label) =>
      `<button type="button" value="${escape(label)}" aria-pressed="${label === shown}">${escape(label)}</button>`,
  );
  return `<div class="vt-frameworks" id="${switchId}" role="group" aria-labelledby="${switchId}-label" data-pagefind-ignore="all"><span id="${switchId}-label">${sayHtml(words, 'referenceFramework')}</span>${buttons.join('')}</div>`;
}

/** Finds the parts of a component's page, and marks those that are about one framework. */
export function arrangeParts(
  html: string,
  { frameworks }: ReferenceData,
  words: Words,
): ArrangedPage {
  const blocks = readBlocks(html);
  const pieces = blocks.map(({ start, end }) => html.slice(start, end));
  const ranges = frameworkRanges(blocks, frameworks);
  const labels = frameworks.filter((label) => ranges.some((one) => one.framework === label));
  const firstTab = blocks.find((block) => block.firstTab)?.firstTab;
  const shown = labels.find((label) => label === firstTab) ?? labels[0]!;

  const owners = new Map<string, Owner>();
  for (const { from, to, framework } of ranges) {
    const isWaiting = framework !== shown;
    pieces[from] =
      `<div data-shown-with="${escape(framework)}"${isWaiting ? ' data-waiting' : ''}>${pieces[from]}`;
    pieces[to - 1] += '</div>';
    const owner: Owner = {
      'data-shown-with': framework,
      'data-waiting': isWaiting ? '' : undefined,
    };
    for (const { heading } of blocks.slice(from + 1, to))
      if (heading) owners.set(heading.id, owner);
  }
  const switchAt = ranges[0]?.from;
  if (switchAt !== undefined)
    pieces[switchAt] = renderSwitch(labels, shown, words) + pieces[switchAt];

  const starts = (Object.entries(findParts(blocks)) as Array<[keyof Parts, number | undefined]>)
    .flatMap(([part, index]) => (index === undefined ? [] : { part, index }))
    .sort((one, other) => one.index - other.index);
  const jumps = starts.map(({ part, index }): Jump => {
    const { heading } = blocks[index]!;
    const label = part === 'text' ? heading!.text : say(words, wordsOfParts[part]);
    // A link to one framework's section would show that, whichever the reader has chosen.
    if (ranges.some(({ from, to }) => from <= index && index < to)) return { label, id: switchId };
    if (heading) return { label, id: heading.id };
    pieces[index] = `<div id="vt-${part}"></div>${pieces[index]}`;
    return { label, id: `vt-${part}` };
  });
  return { html: html.slice(0, blocks[0]?.start) + pieces.join(''), jumps, owners };
}
