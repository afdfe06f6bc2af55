import { withoutAliases } from './aliases.ts';
import { excerptOf, type ExcerptPart } from './excerpt.ts';
import { markMatches, type Sought, type Unit } from './mark-matches.ts';
import type { PagefindPage } from './pagefind-api.ts';
import { titleRank } from './title-rank.ts';

export interface Match {
  url: string;
  title: string;
  context: string;
  excerpt: ExcerptPart[];
}

type Section = PagefindPage['sub_results'][number];

const weightOf = ({ weighted_locations }: Section): number =>
  weighted_locations.reduce((sum, location) => sum + location.balanced_score, 0);

export const titleOf = ({ meta }: PagefindPage): string => withoutAliases(meta.title ?? '');

/** The section with the best score, of those in which there is something to mark. */
function bestSection(page: PagefindPage, sought: Sought): [Section, Unit[]] | [] {
  for (const section of page.sub_results.toSorted((a, b) => weightOf(b) - weightOf(a))) {
    const units = markMatches(page.content, section.locations, sought);
    if (units.some(({ isMatch }) => isMatch)) return [section, units];
  }
  return [];
}

/** A page whose title matches is entered at the top; any other, at its best section. */
export function toMatch(page: PagefindPage, query: string, sought: Sought): Match {
  const title = titleOf(page);
  const isTitle = titleRank(title, query, sought.spelling) > 0;
  const [best, units] = isTitle ? [] : bestSection(page, sought);
  if (units && best?.anchor && best.anchor.element !== 'h1') {
    return { url: best.url, title, context: withoutAliases(best.title), excerpt: excerptOf(units) };
  }
  const locations = isTitle ? page.locations.slice(0, 1) : (best ?? page).locations;
  const excerpt = excerptOf(markMatches(page.content, locations, sought));
  return { url: page.url, title, context: page.meta.section ?? '', excerpt };
}

export function rowToMatch({ url, meta }: PagefindPage): Match {
  const { title = '', section = '', summary = '' } = meta;
  const units = markMatches(summary.replace(/\s+/g, ' '), [], { terms: [], spelling: undefined });
  return { url, title, context: section, excerpt: excerptOf(units) };
}
