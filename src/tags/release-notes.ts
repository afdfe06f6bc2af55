import { plain, sayMarkdown } from '../base/markdown-text.ts';
import type { Words } from '../base/words/word-model.ts';
import type { Releases } from '../history/releases-of.ts';

/** What `ReleaseBadges` shows, as sentences of Markdown. The reason for a deprecation follows them. */
export function releaseNotes(
  { since, deprecated, deprecatedIn }: Releases & { deprecated?: string | undefined },
  words: Words,
): string[] {
  const warning = deprecatedIn
    ? sayMarkdown(words, 'deprecatedInSentence', { version: plain(deprecatedIn) })
    : sayMarkdown(words, 'deprecatedSentence');
  return [
    ...(since ? [sayMarkdown(words, 'sinceSentence', { version: plain(since) })] : []),
    ...(deprecated === undefined ? [] : [`**${warning}** ${deprecated}`]),
  ];
}

/** The Markdown under a row's description, where a badge says the rest. Empty if no reason is given. */
export const deprecationReason = (reason: string | undefined, words: Words): string =>
  reason ? `**${sayMarkdown(words, 'deprecatedLabel')}** ${reason}` : '';
