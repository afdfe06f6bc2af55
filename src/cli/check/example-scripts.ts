import type { Source } from './example-sources.ts';
import { keepOnly, parseMarkup } from './markup.ts';
import { readTemplate } from './templates/read-template.ts';

/** Code for TypeScript, at the same offsets as in its source. */
export interface Script {
  /** For code that is a part of a file, a name beside that file. */
  file: string;
  code: string;
  source: Source;
}

export function scriptsOf(source: Source, root: string): Script[] {
  const { file, code, kind } = source;
  if (kind === 'script') return [{ file, code, source }];
  if (kind === 'html') {
    return parseMarkup(code).scripts.map((span) => ({
      file: `${file}.${span.start}.js`,
      code: keepOnly(code, [span]),
      source,
    }));
  }
  const { script, language } = readTemplate(source, root);
  return [
    { file: `${file}.script.${language.endsWith('x') ? 'tsx' : 'ts'}`, code: script, source },
  ];
}
