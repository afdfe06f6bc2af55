import { expect, test } from 'vitest';
import { parseFrontmatter } from './frontmatter.ts';

const settingsIn = (text) => parseFrontmatter(text, 'a.md').settings;

test.each(['null', '~', 'NULL', ''])('a value of %j is absent', (value) => {
  const keys = ['title', 'description', 'order', 'group', 'landing', 'draft', 'slug', 'sidebar'];
  const settings = settingsIn(`---\n${keys.map((key) => `${key}: ${value}\n`).join('')}---`);
  expect(settings).toEqual({ ignored: [] });
});

test.each([
  '---\ntitle:\u00a0Tide\nsidebar:\n\u00a0\u00a0order:\u00a02\u00a0\n---',
  '---\u00a0\ntitle\u00a0: Tide\norder:\u30002\n---\u00a0',
  '---\ntitle：Tide\norder：2\n---',
  '---\nTitle: Tide\nORDER: "2"\n---',
  '---\nname: &name Tide\ntitle: *name\norder: 2\n---',
  '---\n  title: Tide\n  order: 2\n---',
  '---\n{ "title": "Tide", "order": 2 }\n---',
])('%j is read as it was meant', (text) => {
  expect(settingsIn(text)).toEqual({ title: 'Tide', order: 2, ignored: [] });
});

test.each([
  '+++\ntitle = "A"\n+++',
  '———\ntitle: A\n———',
  '----\ndraft: true\n----',
  '---\ndraft: true\n\nText',
])('%j is not passed over in silence', (text) => expect(settingsIn(text).ignored).toHaveLength(1));
