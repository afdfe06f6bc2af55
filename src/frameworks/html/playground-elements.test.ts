import { expect, test } from 'vitest';
import client from './playground.client.ts';
import { playground } from './playground.ts';

const choice = { name: 'size', control: { kind: 'choice', options: ['s', 'm'] } };
const api = { kind: 'element', attributes: [choice] };
const code = '<kit-tabs size="xl"><kit-tab size="s">One</kit-tab></kit-tabs>';
const version = { name: 'playground.html', code, markup: { served: code } };
const request = { attributes: {}, tagNames: ['kit-tabs', 'kit-tab'] };

test('each of several elements has its own controls, which start as the example does', () => {
  const props = [0, 1].map((index) => playground.elementProps(version, request, api, index));
  expect(props[0]).toMatchObject([{ control: { options: ['s', 'm', 'xl'] } }]);
  expect(playground.given(version, request, props)).toEqual([
    { size: 'xl' },
    { children: 'One', size: 's' },
  ]);

  const fields = [
    { key: 'size', label: 'size', component: 0, initial: 'xl' },
    { key: 'tab', label: 'kit-tab.size', component: 1, initial: 's' },
  ].map((field) => ({ ...field, prop: 'size', control: choice.control }));
  const { plan } = playground.plan(version, fields, request);
  expect(client.variation(plan, fields, { size: undefined, tab: 'm' }).markup).toBe(
    '<kit-tabs><kit-tab size="m">One</kit-tab></kit-tabs>',
  );
});

test('an element that the example lacks is named', () => {
  const other = { ...request, tagNames: ['kit-chip'] };
  expect(() => playground.elementProps(version, other, api, 0)).toThrow(
    'playground.html has no <kit-chip>',
  );
});
