import { DomUtils, parseDocument } from 'htmlparser2';
import { selectAll } from 'css-select';
import { repository } from '../../support/scratch-site.ts';
import { start } from '../../support/start.ts';

export const startVerify = (cwd, args = [], env = {}) =>
  start(process.execPath, [`${repository}/src/cli/main.ts`, 'verify', ...args], {
    cwd,
    env: {
      VITRINE_FIREFOX: 'none',
      NODE_COMPILE_CACHE: `${repository}/node_modules/.cache/compiled`,
      ...env,
    },
  });

export const verify = (cwd, ...args) => startVerify(cwd, args).finished;

export const textsIn = (html, selector) =>
  selectAll(selector, parseDocument(html)).map((element) => DomUtils.textContent(element).trim());

export const row = (keys, example, given, expectation) =>
  `- { keys: ${keys}, does: Acts., example: ${example}, given: [${given}], expect: { ${expectation} } }\n`;

/** The files of a page that shows each of `examples`, and a keyboard table if there are `rows`. */
export function pageOf(name, examples, rows) {
  const names = new Set(Object.keys(examples).map((file) => file.split('.')[0]));
  const tags = [...names].map((one) => `<Example name="${one}" frame />`);
  return {
    [`content/${name}/index.mdx`]: [`# ${name}`, ...tags, rows ? '<KeyboardTable />' : ''].join(
      '\n\n',
    ),
    ...(rows && { [`content/${name}/keyboard.yaml`]: rows }),
    ...Object.fromEntries(
      Object.entries(examples).map(([file, code]) => [`content/${name}/examples/${file}`, code]),
    ),
  };
}
