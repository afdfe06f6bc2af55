import { execFileSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSample, sampleSite } from '../../tests/support/sample-site.ts';
import { commitDates } from './page-dates.ts';

test('dates come from git, and are left out where it has no history', () => {
  const site = sampleSite({ 'old é.md': '', 'new.md': '', 'untracked.md': '' });
  expect(commitDates(site.content).size).toBe(0);

  const git = (args, date = '') =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: site.root,
      stdio: 'pipe',
      env: { ...process.env, GIT_COMMITTER_DATE: date },
    });
  git(['init']);
  for (const [file, day] of [
    ['old é.md', '2024-01-02'],
    ['new.md', '2025-03-04'],
  ]) {
    git(['add', `content/${file}`]);
    git(['commit', '-m', file], `${day}T12:00:00+01:00`);
  }
  const { updated } = readSample(site.settings);
  const days = ['old-é', 'new', 'untracked'].map((path) => updated.get(path)?.slice(0, 10));
  expect(days).toEqual(['2024-01-02', '2025-03-04', undefined]);

  git(['clone', '--depth', '1', `file://${site.root}`, 'shallow']);
  expect(commitDates(`${site.root}/shallow/content`).size).toBe(0);
});

test('moving a file, a folder or the whole content folder changes no date', () => {
  const { root, settings } = sampleSite({
    '../docs/old/a.md': 'A',
    '../docs/b.md': 'B',
    '../README.md': 'Read me',
  });
  const git = (args, day = '2020-01-01') =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: root,
      stdio: 'pipe',
      env: { ...process.env, GIT_COMMITTER_DATE: `${day}T12:00:00Z` },
    });
  const commit = (day) => (git(['add', '.']), git(['commit', '--no-gpg-sign', '-m', day], day));
  const days = () =>
    ['new/a', 'b', ''].map((path) => readSample(settings).updated.get(path)?.slice(0, 10));
  git(['init']);
  commit('2021-01-01');
  git(['mv', 'docs', 'content']);
  commit('2022-01-01');
  git(['mv', 'content/old', 'content/new']);
  symlinkSync('../README.md', `${root}/content/index.md`);
  commit('2023-01-01');
  expect(days()).toEqual(['2021-01-01', '2021-01-01', '2021-01-01']);
  // The log is read once for each commit that is checked out.
  expect(commitDates(settings.content)).toBe(commitDates(settings.content));

  writeFileSync(`${root}/content/b.md`, 'Changed');
  commit('2024-01-01');
  expect(days()).toEqual(['2021-01-01', '2024-01-01', '2021-01-01']);
});
