import { Parser } from 'htmlparser2';
import { AuthorError } from '../../base/errors/author-error.ts';
import type { Version } from '../../frameworks/version.ts';
import { causeOf, needsBrowser } from '../../frameworks/server-errors.ts';
import type { LoadContext } from '../tag.ts';

const idPrefix = 'vt-check-';

/** Tags, attributes and text, without what React derives from the shape of its tree. */
function tokensOf(html: string): string[] {
  const tokens: string[] = [];
  let text = '';
  const add = (...more: string[]): void => {
    tokens.push(text, ...more);
    text = '';
  };
  new Parser({
    onopentag: (name, attributes) => add(name, ...Object.entries(attributes).sort().flat()),
    ontext: (more) => void (text += more),
    onclosetag: () => add('/'),
  }).end(html.replaceAll(new RegExp(`${idPrefix}R[\\da-zH_]*`, 'g'), idPrefix));
  return [...tokens, text];
}

/** What differs between two renderings of a story, such as a random id or the time, is let pass. */
export function rendersAlike(story: string, storyAgain: string, snippet: string): boolean {
  const [first, second, other] = [story, storyAgain, snippet].map(tokensOf) as string[][];
  if (first!.length !== second!.length) return true;
  return (
    first!.length === other!.length &&
    first!.every((token, at) => token === other![at] || token !== second![at])
  );
}

/**
 * Renders a story and its snippet, and warns if the story fails. Resolves to whether the snippet
 * can be shown. If the story runs only in a browser, there is nothing to compare it with.
 */
export async function checkStory(
  { story, framework, serverModule, name: file, exportName }: Version,
  { renderExample, warn }: LoadContext,
): Promise<boolean> {
  const { snippet, line } = story!;
  const render = (moduleId: string): Promise<string> =>
    renderExample({ framework, moduleId }, idPrefix);

  let html: string;
  try {
    html = await render(serverModule!);
  } catch (error) {
    if (needsBrowser(error)) return Boolean(snippet);
    const problem = `The story ${exportName} failed while it was rendered: ${causeOf(error)}.`;
    const remedy =
      "Fix it, or leave it out with tags: ['!autodocs']. The other stories are not affected.";
    warn(new AuthorError(problem, remedy, { file, line }).message);
    return false;
  }
  const snippetHtml = snippet && (await render(snippet.moduleId).catch(() => undefined));
  if (snippetHtml === undefined) return false;
  return snippetHtml === html || rendersAlike(html, await render(serverModule!), snippetHtml);
}
