import type { Api, Inherited } from '../../api/api-model.ts';
import { inlineCode, plain, sayMarkdown } from '../../base/markdown-text.ts';
import { anyOf } from '../../base/words/say.ts';
import type { Words } from '../../base/words/word-model.ts';
import type { Releases } from '../../history/releases-of.ts';
import { releaseNotes } from '../release-notes.ts';

const elementOf = (tag: string): string => inlineCode(`<${tag}>`);

function sentenceOn(words: Words, inherited: Inherited): string {
  switch (inherited.kind) {
    case 'attributes': {
      const elements = anyOf(words, inherited.tags.map(elementOf), plain);
      return elements
        ? sayMarkdown(words, 'takesAttributesOf', { elements })
        : sayMarkdown(words, 'takesHtmlAttributes');
    }
    case 'elementProp': {
      const prop = inlineCode(inherited.prop);
      const { defaultTag } = inherited;
      return defaultTag
        ? sayMarkdown(words, 'takesAttributesOfPropOr', { prop, element: elementOf(defaultTag) })
        : sayMarkdown(words, 'takesAttributesOfProp', { prop });
    }
    case 'unknownBases':
      return sayMarkdown(words, 'inheritsUnknown', { classes: inherited.names.map(inlineCode) });
  }
}

/** What is said under an API's tables, as Markdown. */
export function noteOn(words: Words, api: Api, hasRows: boolean, releases: Releases = {}): string {
  const { name, kind, deprecated, inherited, unresolved = [] } = api;
  const missing = [...new Set(unresolved.map((type) => type.name))].map(inlineCode);
  return [
    ...releaseNotes({ ...releases, deprecated }, words).map((note) => note.trim()),
    kind === 'element' && !hasRows && sayMarkdown(words, 'noMembers', { element: elementOf(name) }),
    inherited && sentenceOn(words, inherited),
    missing.length > 0 && sayMarkdown(words, 'unresolvedTypes', { types: missing }),
  ]
    .filter(Boolean)
    .join('\n\n');
}
