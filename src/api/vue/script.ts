import ts from '#typescript';
import { parseVue } from '../../base/modules/parse-vue.ts';
import type { ComponentSource } from '../typescript/component-format.ts';
import { callsOf, genericsAsTypes } from '../typescript/component-members.ts';
import { slotsCode } from './template-slots.ts';

/** Variables that hold a component made of the file's `export default`, and of its macros' arguments. */
export const optionsName = 'vitrineOptions';
export const macrosName = 'vitrineMacros';

const parse = (code: string, language: string): ts.SourceFile =>
  ts.createSourceFile(`script.${language}`, code, ts.ScriptTarget.ESNext, true);

/** For each of a component's `mixins` and `extends`: the base itself, and a component made of its options. */
export const baseNames = (index: number): [string, string] => [
  `vitrineBase${index}`,
  `vitrinePlainBase${index}`,
];

/** Vue's types cannot follow a base that is a plain object or a `.vue` file, so each is read apart. */
function defineOptions(options: ts.ObjectLiteralExpression): string {
  const isBase = (member: ts.Node): member is ts.PropertyAssignment =>
    ts.isPropertyAssignment(member) && ['mixins', 'extends'].includes(member.name.getText());
  const bases = options.properties
    .filter(isBase)
    .flatMap(({ initializer }) =>
      ts.isArrayLiteralExpression(initializer) ? [...initializer.elements] : [initializer],
    )
    .map((base, index) => {
      const [name, plain] = baseNames(index);
      return `, ${name} = ${base.getText()}, ${plain} = vitrineVue.defineComponent(${name})`;
    });
  const own = options.properties
    .filter((member) => !isBase(member))
    .map((member) => member.getFullText());
  return `vitrineVue.defineComponent({${own}})${bases.join('')}`;
}

/** Vue's types tell the props of an options object only once it has passed through `defineComponent`. */
function withNamedOptions(code: string, language: string): string {
  const exported = parse(code, language).statements.find(ts.isExportAssignment);
  if (!exported) return code;
  const { expression } = exported;
  const isDefined =
    ts.isCallExpression(expression) && expression.expression.getText() === 'defineComponent';
  const options = (isDefined && expression.arguments[0]) || expression;
  const value = ts.isObjectLiteralExpression(options)
    ? defineOptions(options)
    : expression.getText();
  return `${code.slice(0, exported.getStart())}const ${optionsName} = ${value};${code.slice(exported.end)}`;
}

/** The scripts of a `.vue` file as one module, with additions that let TypeScript type the rest. */
export function scriptOf({ text, name, root }: ComponentSource): {
  code: string;
  language: string;
} {
  const { script, scriptSetup, template } = parseVue(text, name, root);
  const language = scriptSetup?.lang ?? script?.lang ?? 'js';
  const plain = script?.src
    ? `import ${optionsName} from ${JSON.stringify(script.src.replace(/\.[jt]sx?$/, ''))};`
    : withNamedOptions(script?.content ?? '', language);
  const setup = parse(scriptSetup?.content ?? '', language);
  const options = Object.entries({ props: 'defineProps', emits: 'defineEmits' }).flatMap(
    ([option, macro]) =>
      callsOf(macro, setup)[0]?.arguments.map((one) => `${option}: ${one.getText()}`) ?? [],
  );
  const generics = scriptSetup?.attrs.generic;
  const lines = [
    "import * as vitrineVue from 'vue';",
    `${plain};`,
    `${setup.text};`,
    genericsAsTypes(typeof generics === 'string' ? generics : undefined),
    `const ${macrosName} = vitrineVue.defineComponent({ ${options.join(', ')} });`,
    slotsCode(template?.ast?.children ?? [], setup, scriptSetup ? macrosName : optionsName),
  ];
  return { code: lines.join('\n'), language };
}
