export interface Run {
  text: string;
  isLeftToRight: boolean;
}

const count = (text: string, sign: string): number => text.split(sign).length - 1;

/** Leaves out the punctuation that belongs to the sentence around some Latin text. */
function ownPart(found: string): string {
  let text = found.replace(/^[.,:;!?]+ |^[-:] | [-:]$/g, '').replace(/[.,:;!?]+$/, '');
  for (const [open, close] of ['()', '[]', '""'] as const) {
    const surplus = open === close ? 0 : count(text, open!) - count(text, close!);
    const isOdd = open === close && count(text, open!) % 2 === 1;
    if (surplus > 0 || isOdd)
      text = text.startsWith(open!) ? text.slice(1) : text.slice(0, text.lastIndexOf(open!));
    else if (surplus < 0)
      text = text.endsWith(close!) ? text.slice(0, -1) : text.slice(text.indexOf(close!) + 1);
  }
  return text.trim();
}

/**
 * Picks out the code in plain right-to-left text, such as a title or an excerpt. Left to itself, a
 * browser shows `open()` there as "()open", and `--gap` as "gap--".
 */
export function runsOf(text: string): Run[] {
  const runs: Run[] = [];
  let position = 0;
  for (const { 0: found, index } of text.matchAll(/[!-~]+(?: [!-~]+)*/g)) {
    const own = ownPart(found);
    if (!/[a-z]/i.test(own) || !/^[^a-z\d]|[^a-z\d]$/i.test(own)) continue;
    const start = index + found.indexOf(own);
    runs.push({ text: text.slice(position, start), isLeftToRight: false });
    runs.push({ text: own, isLeftToRight: true });
    position = start + own.length;
  }
  return [...runs, { text: text.slice(position), isLeftToRight: false }];
}
