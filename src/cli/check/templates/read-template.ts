import { parseSvelte, spanOf, svelteNodes } from '../../../base/modules/parse-svelte.ts';
import { parseVue } from '../../../base/modules/parse-vue.ts';
import * as svelte from '../../../frameworks/svelte/find-tags.ts';
import type { ParsedAttribute } from '../../../frameworks/template-tag.ts';
import * as vue from '../../../frameworks/vue/find-tags.ts';
import type { Source } from '../example-sources.ts';
import { keepOnly } from '../markup.ts';

export interface ComponentUse {
  /** As it is written, and as a script would name it. */
  tag: string;
  name: string;
  start: number;
  attributes: ParsedAttribute[];
  /** It is given props that cannot be told from the markup. */
  hasSpread: boolean;
}

export interface Template {
  /** Its scripts, at their offsets in the file. */
  script: string;
  language: string;
  uses: ComponentUse[];
  /** Whether an attribute that is not one of its props could reach another component. */
  passesOn: boolean;
}

/** `ElementTypes.COMPONENT`, which Vue does not export. */
const vueComponent = 1;

function readVue(code: string, name: string, root: string): Template {
  const { script, scriptSetup, template } = parseVue(code, name, root);
  const blocks = [script, scriptSetup].flatMap((block) => block ?? []);
  const top = template?.ast?.children ?? [];
  const components = vue.elementsIn(top).filter(({ tagType }) => Number(tagType) === vueComponent);
  return {
    script: keepOnly(
      code,
      blocks.map(({ loc }) => ({ start: loc.start.offset, end: loc.end.offset })),
    ),
    language: blocks.find(({ lang }) => lang)?.lang ?? 'js',
    uses: components.map(({ tag, loc, props }) => {
      const attributes = props.map(vue.readAttribute);
      return {
        tag,
        name: vue.camelCase(`-${tag}`),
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

function readSvelte(code: string, name: string, root: string): Template {
  const { module, instance, fragment } = parseSvelte(code, name, root);
  const blocks = [module, instance].flatMap((block) => block ?? []);
  const isTyped = blocks.some(({ attributes }) => attributes.some((one) => one.name === 'lang'));
  const uses = [...svelteNodes(fragment)]
    .map(([node]) => node)
    .filter((node) => node.type === 'Component')
    .map(({ name: tag, start, attributes }) => ({
      tag,
      name: tag,
      start,
      attributes: attributes.map((attribute) => svelte.readAttribute(attribute, code)),
      hasSpread: attributes.some(({ type }) => type === 'SpreadAttribute'),
    }));
  return {
    script: keepOnly(
      code,
      blocks.map(({ content }) => spanOf(content)),
    ),
    language: isTyped ? 'ts' : 'js',
    uses,
    passesOn: /\.\.\.[\w$]|\$\$(restP|p)rops|\b(let|const)\s+\w[^=;]*=\s*\$props\(/.test(code),
  };
}

/** Reads a `.vue` or `.svelte` file. */
export function readTemplate(
  { code, name, kind }: Pick<Source, 'code' | 'name' | 'kind'>,
  root: string,
): Template {
  return (kind === 'vue' ? readVue : readSvelte)(code, name, root);
}
