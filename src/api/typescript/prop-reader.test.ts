import { afterAll, expect, test } from 'vitest';
import { createSampleSite } from './sample-site.test-support.ts';

const site = createSampleSite({
  'ui.tsx': `
import * as React from 'react';
import { forwardRef, memo, type ComponentProps, type ComponentPropsWithoutRef, type ElementType } from 'react';
type Noise = 'large' | 'small';
type Size = 'small' | 'large';
const DEFAULT_SIZE = 'small';
interface Base { size?: Size; label: string; count?: number }
const Inner = forwardRef<HTMLButtonElement, Base & { type?: 'submit' } & ComponentProps<'button'>>(
  ({ size = DEFAULT_SIZE, count: total = 1 }, ref) => <button ref={ref} />);
export const Wrapped = memo(Inner);
export const Body: React.FC<React.PropsWithChildren<Omit<Base, 'label'>>> = (props) => {
  const { size = 'large', ...rest } = props;
  const other = (props: any) => { const { count = 9 } = props; };
  return <p>{rest.count ?? 2}</p>;
};
export const Picked = (props: Partial<Pick<Base, 'count' | 'label'>> & Pick<ComponentProps<'input'>, 'disabled'>) => null;
export const Either = (props: { id: string } & ({ kind: 'link'; href: string } | { kind: 'action'; href?: never; run(): void })) => <p />;
export function Over(props: { a: string; b: 1 }): React.ReactNode;
export function Over(props: { a: number }): React.ReactNode;
export function Over({ a }: any) { return null; }
type Own<C> = { component?: C; tone?: Size };
export function Box<C extends ElementType = 'div'>(props: Own<C> & Omit<ComponentPropsWithoutRef<C>, keyof Own<C>>) { return <p />; }
export function Bare<C extends ElementType = 'div'>(props: Own<C> & ComponentProps<C>) { return <p />; }
export function Cut<C extends ElementType = 'div'>(props: Omit<Own<C> & { x: 1 } & ComponentProps<C>, 'x'>) { return <p />; }
export function List<T>(props: { items: T[]; render?: ((item: T) => string | undefined) | null; pick?: () => T | undefined }) { return <p />; }
export class Old extends React.Component<Base> { static defaultProps = { label: 'Hi' }; render() { return null; } }
export const Tabs = Object.assign(Body, { Root: Wrapped, Old });
export function Menu(props: Base) { return <p />; }
Menu.Item = ({ open = true }: { open?: boolean }) => <p />;
Menu.defaultProps = { count: 3 };
export namespace Card { export const Title = ({ level = 2 }: { level?: 3 | 2 }) => <p />; }
export const Plain = (props: ComponentProps<'div'>) => <div />;
export const Aside = (props: React.HTMLAttributes<HTMLElement>) => <div />;
type Poly<C> = C extends ElementType ? Base & { component?: C } & Omit<ComponentProps<C>, 'size'> : Base & { component: ElementType };
export declare const Conditional: <C = 'a'>(props: Poly<C>) => React.ReactElement;
export const Loose = ({ id = 'a' }: {
  id: string;
  /** @default small */
  size?: Size | (string & {});
  onPick?: { hack(value: string): void }['hack'];
}) => <p />;
type Slot<T> = { children?: React.ReactNode | ((state: T) => React.ReactNode) };
export const Twice = (props: (Slot<1> | Slot<2>) & { children?: React.ReactNode }) => <p />;
export const Outer = (props: Pick<React.SuspenseProps, 'fallback'> & { tone?: 1 }) => <p />;
export const Empty = () => <div />;
export default memo(Either);
interface Derived extends Base { zone?: 1; area?: 2 }
export const Ordered = (props: Omit<Derived, 'label'>) => <p />;
export interface Awkward { /** Needs @scope/kit. @default 1 */ a?: number;
  /**
   * \`\`\`css
   * @media print {}
   * \`\`\`
   * @deprecated
   */
  b?: string }
export interface Documented {
  /** Like {@link Base}, {@link Base.size the size} or {@link https://example.com/a | this}.
   * @defaultValue \`'a'\` */
  text?: React.ReactNode;
  /** @deprecated Use {@link text}. */
  size: Size;
  /** @deprecated */
  flag?: boolean;
  /** @default 4 */
  count?: number;
  /** @internal */
  secret?: string;
  /** @ignore */
  ignored?: string;
}`,
  'vanilla.ts': `
interface Options { delay?: number; side?: 'top' | 'end'; onOpen?: (id: string) => void }
const DEFAULTS = { delay: 200 };
export function tip(element: HTMLElement, options: Options = {}) {
  const { side = 'top' } = options;
  const settings = { ...DEFAULTS, ...options };
}
export class Tip { constructor(element: Element, { delay = 5 }: Pick<Options, 'delay'>) {} }
export function merged(options: Pick<Options, 'delay'>) { const all = Object.assign({}, DEFAULTS, options); }
export function make(options: { text: string } & Partial<HTMLAnchorElement>) {}`,
  'script.jsx': `
/**
 * @typedef {object} Props
 * @property {'b' | 'a'} [tone='a'] - The tone.
 * @property {import('react').ReactNode} children
 */
/** @param {Props} props */
export function Typed(props) { return <p />; }
/**
 * @param {object} props
 * @param {string} props.title The title.
 * @param {number} [props.count]
 */
export function Inline({ title, count = 1 }) { return <p />; }
export function Untyped({ title, open = false }) { return <p />; }`,
});
afterAll(site.remove);

const size = "size?: 'small' | 'large'";
const wrapped = [`${size} = 'small'`, 'label: string', 'count?: number = 1', "type?: 'submit'"];
const either = ['id: string', "kind: 'link' | 'action'", 'href?: string', 'run?: () => void'];
const generic = ["component?: ElementType = 'div'", "tone?: 'small' | 'large'"];
const old = [size, "label?: string = 'Hi'", 'count?: number'];

test.each([
  ['ui', 'Wrapped', wrapped],
  ['ui', 'Outer', ['tone?: 1', 'fallback?: ReactNode']],
  ['ui', 'Twice', ['children?: ReactNode']],
  ['ui', 'Body', [`${size} = 'large'`, 'count?: number = 2', 'children?: ReactNode']],
  ['ui', 'Picked', ['label?: string', 'count?: number', 'disabled?: boolean']],
  ['ui', 'Either', either],
  ['ui', 'default', either],
  ['ui', 'Over', ['a: string | number', 'b?: 1']],
  ['ui', 'Box', generic],
  ['ui', 'Bare', generic],
  ['ui', 'Cut', generic],
  [
    'ui',
    'List',
    [
      'items: T[]',
      'render?: ((item: T) => string | undefined) | null',
      'pick?: () => T | undefined',
    ],
  ],
  ['ui', 'Old', old],
  ['ui', 'Tabs.Root', wrapped],
  ['ui', 'Tabs.Old', old],
  ['ui', 'Menu', [size, 'label: string', 'count?: number = 3']],
  ['ui', 'Menu.Item', ['open?: boolean = true']],
  ['ui', 'Card.Title', ['level?: 3 | 2 = 2']],
  ['ui', 'Plain', []],
  ['ui', 'Ordered', ['zone?: 1', 'area?: 2', size, 'count?: number']],
  ['ui', 'Conditional', [size, 'label: string', 'count?: number', "component?: ElementType = 'a'"]],
  [
    'ui',
    'Loose',
    ["id: string = 'a'", `${size} | string = 'small'`, 'onPick?: (value: string) => void'],
  ],
  ['vanilla', 'merged', ['delay?: number = 200']],
  [
    'vanilla',
    'tip',
    ['delay?: number = 200', "side?: 'top' | 'end' = 'top'", 'onOpen?: (id: string) => void'],
  ],
  ['vanilla', 'Tip', ['delay?: number = 5']],
  ['script', 'Typed', ["tone?: 'b' | 'a' = 'a'", 'children: ReactNode']],
  ['script', 'Inline', ['title: string', 'count?: number = 1']],
  ['script', 'Untyped', ['title: any', 'open?: boolean = false']],
])('reads the rows of %s %s', (from, name, rows) => {
  expect(site.rows(from, name)).toEqual(rows);
});

test.each([
  ['ui', 'Wrapped', 'component', { kind: 'attributes', tags: ['button'] }],
  ['ui', 'Plain', 'component', { kind: 'attributes', tags: ['div'] }],
  ['ui', 'Aside', 'component', { kind: 'attributes', tags: [] }],
  ['ui', 'Box', 'component', { kind: 'elementProp', prop: 'component', defaultTag: 'div' }],
  ['ui', 'Picked', 'component', undefined],
  ['ui', 'Documented', 'type', undefined],
  ['vanilla', 'Tip', 'options', undefined],
  ['vanilla', 'make', 'options', { kind: 'attributes', tags: ['a'] }],
])('gives the kind and the inherited attributes of %s %s', (from, name, kind, inherited) => {
  const list = site.read(from, name);
  expect([list.kind, list.inherited]).toEqual([kind, inherited]);
});

test('reads comments, tags and controls', () => {
  expect(site.read('ui', 'Documented').props).toMatchObject([
    {
      type: 'ReactNode',
      description: 'Like `Base`, the size or [this](https://example.com/a).',
      defaultValue: "'a'",
      control: { kind: 'text' },
    },
    { deprecated: 'Use `text`.', control: { kind: 'choice', options: ['small', 'large'] } },
    { deprecated: '', control: { kind: 'boolean' } },
    { defaultValue: '4', control: { kind: 'number' } },
  ]);
  expect(site.read('ui', 'Awkward').props).toMatchObject([
    { description: 'Needs @scope/kit.', defaultValue: '1' },
    { description: '```css\n@media print {}\n```', deprecated: '' },
  ]);
  expect(site.read('script', 'Typed').props[0].description).toBe('The tone.');
  expect(site.read('script', 'Inline').props[0].description).toBe('The title.');
  expect(site.read('ui', 'Wrapped').props[3].description).toBe('');
});

test.each([
  ['ui', 'Empty', /No props were found/],
  ['ui', 'Tab', /no export named "Tab"/],
  ['ui', 'Tabs.Rot', /no part named "Rot"/],
  ['./missing', 'Tabs', /No TypeScript or JavaScript module/],
])('explains why %s %s has no table', (from, name, message) => {
  expect(() => site.read(from, name)).toThrow(message);
});

test('omits props by their name, or that of the type that declares them', () => {
  const read = (omit) =>
    site.reader.read({
      from: '../ui',
      name: 'Wrapped',
      omit,
      importer: `${site.root}/docs/page.mdx`,
    });
  const names = (omit) => read(omit).props.map(({ name }) => name);
  expect(names('Base')).toEqual(['type']);
  expect(names('size, type')).toEqual(['label', 'count']);
  expect(() => read('Bsae')).toThrow(/Did you mean "Base"/);
});
