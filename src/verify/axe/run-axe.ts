import { readFileSync } from 'node:fs';
import type axe from 'axe-core';
import type { Page } from 'playwright-core';
import type { HelpedWindow } from '../in-page.ts';
import type { AxeFault } from '../result-model.ts';

/** These judge a whole page, and the page around an example is not the author's. */
const pageRules = [
  'bypass',
  'document-title',
  'heading-order',
  'html-has-lang',
  'html-lang-valid',
  'landmark-one-main',
  'page-has-heading-one',
  'region',
  'landmark-banner-is-top-level',
  'landmark-complementary-is-top-level',
  'landmark-contentinfo-is-top-level',
  'landmark-main-is-top-level',
  'landmark-no-duplicate-main',
];

/** All that a theme can change. */
const colourRules = ['color-contrast', 'link-in-text-block'];

/** Fetched as a file, axe is compiled once, and not again for every page. */
export const axePath = '/.vitrine-verify/axe.js';

let script: string | undefined;

export const readAxeScript = (): string =>
  (script ??= readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8'));

interface Scope {
  skipped: string[];
  only: string[] | undefined;
}

type Found = Array<Pick<AxeFault, 'rule' | 'text'>>;

/** Runs in the page. Resolves to nothing if it does not have axe yet. */
async function judgePage({ skipped, only }: Scope): Promise<Found | undefined> {
  const { axe: engine, vitrineFinish } = window as HelpedWindow & { axe?: typeof axe };
  if (!engine?.run) return undefined;
  const known = engine.getRules().map(({ ruleId }) => ruleId);

  // Where a page has no background, axe takes it for white. The reader sees the browser's canvas.
  const root = document.documentElement;
  const isBare = [root, document.body]
    .map((element) => getComputedStyle(element))
    .every(
      (style) => style.backgroundColor === 'rgba(0, 0, 0, 0)' && style.backgroundImage === 'none',
    );
  const ownBackground = root.style.backgroundColor;
  if (isBare) root.style.backgroundColor = 'Canvas';
  vitrineFinish();

  const { violations, incomplete } = await engine.run(
    // A pattern's row adds a tab stop at each end of the page.
    { exclude: ['.vt-bare-heading', 'vitrine-edge'] },
    {
      ...(only && { runOnly: only }),
      rules: Object.fromEntries(
        known.filter((id) => skipped.includes(id)).map((id) => [id, { enabled: false }]),
      ),
      resultTypes: ['violations', 'incomplete'],
      elementRef: true,
      iframes: false,
      preload: false,
    },
  );
  if (isBare) root.style.backgroundColor = ownBackground;

  // axe leaves text in the very colour of its background for a person to judge, in case it is meant
  // to be hidden. Only transparent text is, such as the label of a button that is loading.
  const isUnreadable = ({ any, element }: axe.NodeResult): boolean =>
    any.some(({ data }) => data?.messageKey === 'equalRatio') &&
    !/^rgba\(.*, 0\)$|\/ 0\)$/.test(getComputedStyle(element!).webkitTextFillColor);
  const unreadable = incomplete
    .map((result) => ({ ...result, nodes: result.nodes.filter(isUnreadable) }))
    .filter(({ nodes }) => nodes.length > 0);

  const describe = ({ target, any }: axe.NodeResult): string => {
    const { fgColor, bgColor, contrastRatio } = any[0]?.data ?? {};
    const colours = fgColor && bgColor ? ` (${fgColor} on ${bgColor}, ${contrastRatio}:1)` : '';
    return target.flat().join(' ') + colours;
  };
  return [...violations, ...unreadable].map(({ id, help, nodes }) => ({
    rule: id,
    text: `${help} (${id}): ${nodes.map(describe).join(', ')}`,
  }));
}

export async function runAxe(
  page: Page,
  excusedRules: string[],
  rules: 'all' | 'colour',
): Promise<Found> {
  const only =
    rules === 'colour' ? colourRules.filter((id) => !excusedRules.includes(id)) : undefined;
  if (only?.length === 0) return [];
  const scope = { skipped: [...pageRules, ...excusedRules], only };
  const found = await page.evaluate(judgePage, scope);
  if (found) return found;
  const isLoaded = await page.evaluate(async (path) => {
    const script = document.createElement('script');
    return new Promise((resolve) => {
      script.onload = () => resolve(true);
      script.onerror = () => resolve(false);
      script.src = location.origin + path;
      document.head.append(script);
    })
      .catch(() => false)
      .finally(() => script.remove());
  }, axePath);
  // The page's Content-Security-Policy may have refused it.
  if (!isLoaded) await page.evaluate(`${readAxeScript()};0`);
  return (await page.evaluate(judgePage, scope))!;
}
