import { parseVue } from '../../base/modules/parse-vue.ts';
import { camelCase } from '../../base/text.ts';
import type { Template } from '../template-model.ts';
import type { ExampleFile } from '../version.ts';
import { elementsIn, readAttribute } from './find-tags.ts';

/** `ElementTypes.COMPONENT`, which Vue does not export. */
const componentType = 1;

export function readTemplate({ code, name }: ExampleFile, root: string): Template {
  const { script, scriptSetup, template } = parseVue(code, name, root);
  const blocks = [script, scriptSetup].flatMap((block) => block ?? []);
  const top = template?.ast?.children ?? [];
  const components = elementsIn(top).filter(({ tagType }) => Number(tagType) === componentType);
  return {
    scripts: blocks.map(({ loc }) => ({ start: loc.start.offset, end: loc.end.offset })),
    language: blocks.find(({ lang }) => lang)?.lang ?? 'js',
    uses: components.map(({ tag, loc, props }) => {
      const attributes = props.map(readAttribute);
      return {
        tag,
        name: camelCase(`-${tag}`),
        start: loc.start.offset,
        attributes,
        hasSpread: props.some(
          (one, at) => ['bind', 'model'].includes(one.name) && !attributes[at]!.prop,
        ),
      };
    }),
    passesOn:
      top.length === 0 ||
      components.some((one) => top.includes(one)) ||
      /\battrs\b|useAttrs/.test(code),
  };
}
