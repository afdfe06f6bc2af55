import { Parser } from 'htmlparser2';
import { aliasesEnd, aliasesStart, type Aliases } from '../theme/search/aliases.ts';

/** The elements that Pagefind reads as part of the text around them. */
const inline = new Set(
  'a abbr b bdo big br cite code dfn em i img input kbd q samp small span strong sub sup time tt var'.split(
    ' ',
  ),
);
/** A guess counts for this share of a word that is really there. */
const guessWeight = 0.25;

function aliasMarkup({ sure, guessed }: Aliases, isHeading: boolean): string {
  if (sure.length + guessed.length === 0) return '';
  const weight = isHeading ? 1 : guessWeight;
  const guesses =
    guessed.length > 0 ? `<span data-pagefind-weight="${weight}">${guessed.join(' ')}</span>` : '';
  return ` ${aliasesStart} ${sure.join(' ')} ${guesses} ${aliasesEnd} `;
}

/** A page's HTML for the indexer, with the aliases of each block of text put before it. */
export function withAliases(html: string, aliasesOf: (text: string) => Aliases): string {
  const pieces: string[] = [];
  /** For each open element, whether its text is indexed. */
  const indexed: boolean[] = [];
  let copied = 0;
  let block = { start: 0, text: '', isHeading: false };

  function startBlock(isHeading: boolean): void {
    if (block.text.trim()) {
      pieces.push(
        html.slice(copied, block.start),
        aliasMarkup(aliasesOf(block.text), block.isHeading),
      );
      copied = block.start;
    }
    block = { start: parser.endIndex + 1, text: '', isHeading };
  }

  const parser = new Parser({
    onopentag(name, attributes) {
      const isLeftOut =
        'data-pagefind-ignore' in attributes || name === 'script' || name === 'style';
      indexed.push(!isLeftOut && ('data-pagefind-body' in attributes || Boolean(indexed.at(-1))));
      if (name === 'br') block.text += ' ';
      if (!inline.has(name)) startBlock(/^h[1-6]$/.test(name));
    },
    ontext(text) {
      if (indexed.at(-1)) block.text += text;
    },
    onclosetag(name) {
      indexed.pop();
      if (!inline.has(name)) startBlock(false);
    },
  });
  parser.end(html);
  return pieces.join('') + html.slice(copied);
}
