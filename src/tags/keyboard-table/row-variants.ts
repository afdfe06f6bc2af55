import type { Row } from '../../base/manifest/keyboard-model.ts';
import type { RowVariants } from '../../base/manifest/manifest.ts';
import type { Words } from '../../base/words/word-model.ts';
import { renderComment } from '../../pages/markdown/render-comment.ts';
import { renderKeys } from './render-keys.ts';

/** `vitrine verify` renders no Markdown, so the build renders all that a row may come to show. */
export function variantsOf({ keys, otherKeys, does, behaviours }: Row, words: Words): RowVariants {
  return {
    keys:
      otherKeys &&
      Object.fromEntries([...keys, ...otherKeys].map((key) => [key, renderKeys([key], words)])),
    does: behaviours && renderComment(does),
    behaviours:
      behaviours &&
      Object.fromEntries(
        Object.entries(behaviours).map(([name, text]) => [name, renderComment(text)]),
      ),
  };
}
