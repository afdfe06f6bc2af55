import { parseSvelte, spanOf, svelteNodes } from '../../base/modules/parse-svelte.ts';
import type { Template } from '../template-model.ts';
import type { ExampleFile } from '../version.ts';
import { readAttribute } from './find-tags.ts';

/** Any spread, or all the props in one variable. A false match only turns an error into a warning. */
const takesOtherProps = /\.\.\.[\w$]|\$\$(restP|p)rops|\b(let|const)\s+\w[^=;]*=\s*\$props\(/;

export function readTemplate({ code, name }: ExampleFile, root: string): Template {
  const { module, instance, fragment } = parseSvelte(code, name, root);
  const blocks = [module, instance].flatMap((block) => block ?? []);
  const isTyped = blocks.some(({ attributes }) => attributes.some((one) => one.name === 'lang'));
  return {
    scripts: blocks.map(({ content }) => spanOf(content)),
    language: isTyped ? 'ts' : 'js',
    uses: [...svelteNodes(fragment)]
      .map(([node]) => node)
      .filter((node) => node.type === 'Component')
      .map(({ name: tag, start, attributes }) => ({
        tag,
        name: tag,
        start,
        attributes: attributes.map((attribute) => readAttribute(attribute, code)),
        hasSpread: attributes.some(({ type }) => type === 'SpreadAttribute'),
      })),
    passesOn: takesOtherProps.test(code),
  };
}
