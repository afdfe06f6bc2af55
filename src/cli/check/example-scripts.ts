import type { Source } from './example-sources.ts';
import { keepOnly, parseMarkup } from './markup.ts';

/** Code for TypeScript, at the same offsets as in its source. */
export interface Script {
  /** For code that is a part of a file, a name beside that file. */
  file: string;
  code: string;
  source: Source;
}

export function scriptsOf(source: Source): Script[] {
  const { file, code, kind, template } = source;
  if (template) {
    const ending = template.language.endsWith('x') ? 'tsx' : 'ts';
    return [{ file: `${file}.script.${ending}`, code: keepOnly(code, template.scripts), source }];
  }
  if (kind === 'script') return [{ file, code, source }];
  return parseMarkup(code).scripts.map((span) => ({
    file: `${file}.${span.start}.js`,
    code: keepOnly(code, [span]),
    source,
  }));
}
