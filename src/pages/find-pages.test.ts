import { symlinkSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { htmlOf, readSample, sampleSite } from '../../tests/support/sample-site.ts';
import { editAddress } from './links/repository-links.ts';

// Permissions do not stop root, nor work the same on Windows.
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const readdirSync = (folder, options) => {
    if (String(folder).endsWith('/locked')) throw Object.assign(new Error(), { code: 'EACCES' });
    return fs.readdirSync(folder, options);
  };
  return { ...fs, readdirSync };
});

test('a folder that cannot be read is named, and the other pages are still read', () => {
  const site = sampleSite({ 'locked/a.md': '', 'b.md': '' });
  expect(site.faults.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^The folder content\/locked cannot be read \(EACCES\)\.\n.*permission/),
  ]);
  expect(site.pages.has('b')).toBe(true);
});

test('a linked file links from where it is, and from where it is linked', async () => {
  const { content, settings } = sampleSite({
    '../README.md': '[a](content/set-up.md) [b](set-up.md) ![c](art/c.png)',
    '../art/c.png': '',
    'set-up.md': '[Home](../README.md)',
  });
  symlinkSync('../README.md', `${content}/index.md`);
  symlinkSync('../GONE.md', `${content}/gone.md`);
  const site = readSample(settings);
  expect(await htmlOf(site, '')).toMatch(/"\/set-up\/".*"\/set-up\/".*src="\/_files\/\w+\/c\.png"/);
  expect(await htmlOf(site, 'set-up')).toContain('href="/"');
  const editable = { ...settings, options: { editLink: 'https://example.com/edit/' } };
  expect(editAddress(editable, `${content}/index.md`)).toBe('https://example.com/edit/README.md');
  expect(site.warnings).toEqual([expect.stringMatching(/^content\/gone\.md: .*leads to nothing/)]);
});
