import type { ComponentType } from 'react';
import { editorNoExport } from 'virtual:vitrine/words';
import { fill } from '../../base/words/fill.ts';
import type { Program, Runtime } from '../edit-support.ts';
import { mounter, type Parts } from './mount.client.ts';

export default async function runReact(
  demo: HTMLElement,
  program: Program,
  { run, startLibrary, loadWrapper, view }: Runtime,
): Promise<void> {
  await startLibrary();
  const Wrapper = (await loadWrapper())?.default as Parts['Wrapper'];
  const exports = await run(program.scripts[0]!);
  if (!exports) return;
  // A demo that is one of its file's named exports is shown with just that export.
  const [only, another] = Object.values(exports).filter((one) => one instanceof Object);
  const Example = (exports.default ?? (another ? undefined : only)) as ComponentType | undefined;
  if (!Example) {
    throw new Error(fill(editorNoExport, { code: 'export default function Example() { … }' }));
  }
  await mounter({ Example, Wrapper })(demo, {
    idPrefix: '',
    view,
  }).ready;
}
