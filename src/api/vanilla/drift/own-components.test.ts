import { readdirSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { packagePath } from '../../../base/package-paths.ts';
import { ApiSources } from '../../api-sources.ts';
import { apiReaders } from '../../readers.ts';

/**
 * The attributes and events of HTML and ARIA that each component works with, and that have no row,
 * as they mean only what they mean anywhere. A new one goes here or into the component's comment.
 */
const standardNames = {
  button: 'hidden',
  form: `aria-describedby aria-invalid aria-label beforematch disabled hidden href readonly required
    role tabindex type`,
  'modal-dialog': `aria-controls aria-expanded aria-label aria-labelledby autofocus open popover
    popovertarget tabindex value`,
  popover: `aria-controls aria-describedby aria-disabled aria-expanded aria-label aria-labelledby
    aria-live href popover popovertargetaction role slot tabindex`,
  'popup-message': '',
  remote: `accept-charset action aria-busy aria-controls aria-disabled aria-invalid aria-label
    aria-live attributename autocomplete autofocus cite download enctype formaction formenctype
    formmethod formtarget hidden href id method name poster readonly rel role src srcset target type`,
  tabs: `aria-hidden aria-label aria-labelledby change hashchange href id open popover popstate role
    tabindex type`,
};

const folders = readdirSync(packagePath('components'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);
const nameOf = (folder) => folder.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

let drifts;
beforeAll(async () => {
  const requests = folders.map((folder) => ({
    from: folder === 'button' ? 'vitrine/button.css' : `vitrine/${folder}`,
    name: nameOf(folder),
    show: 'all',
    importer: packagePath('content/index.mdx'),
  }));
  drifts = await new ApiSources(apiReaders, packagePath('.')).drift(requests);
}, 60_000);

it.each(folders)('%s documents all that its code uses, and nothing else', (folder) => {
  const own = drifts.filter(({ component }) => component === nameOf(folder));
  const excused = standardNames[folder].match(/\S+/g) ?? [];
  const isExcused = ({ kind, list, name, isStandard }) =>
    kind === 'undocumented'
      ? isStandard && excused.includes(name)
      : // The browser dispatches it.
        folder === 'modal-dialog' && list === 'events' && name === 'close';
  expect(
    own
      .filter((drift) => !isExcused(drift))
      .map(({ place, problem, remedy }) => `${place.file}:${place.line}: ${problem} ${remedy}`),
  ).toEqual([]);
  expect(excused.filter((name) => !own.some((drift) => drift.name === name))).toEqual([]);
});
