import { escape } from 'html-escaper';
import { pageUrl } from '../base/options/settings.ts';
import { directionOf } from '../base/words/language.ts';
import { say } from '../base/words/say.ts';
import type { Content } from '../pages/content.ts';
import { sidebarFor, type SidebarItem } from '../pages/navigation.ts';
import type { Page } from '../pages/page-model.ts';
import { labelHtml } from './label-html.ts';

export interface Link {
  label: string;
  href: string;
}

/** Plain strings, not components: this runs for every link on every page. */
export function renderSidebar(
  { settings, navigation }: Content,
  current: Page,
  moreLinks: Link[],
): string {
  const dir = directionOf(settings.options.lang);
  const link = (page: Page, text?: string): string =>
    `<a href="${pageUrl(settings, page.path)}"${page === current && !text ? ' aria-current="page"' : ''}>${labelHtml(text ?? page.label ?? page.title, dir)}</a>`;

  const entry = (item: SidebarItem): string => `<li>${link(item.page)}${list(item)}</li>`;

  const list = ({ page, items, omitted }: SidebarItem): string => {
    if (items.length === 0) return '';
    const entries = [...Map.groupBy(items, (item) => item.page.group)].map(([group, members]) => {
      const html = members.map(entry).join('');
      return group
        ? `<li class="vt-group"><span>${escape(group)}</span><ul>${html}</ul></li>`
        : html;
    });
    if (omitted > 0) {
      const count = items.length + omitted;
      entries.push(`<li>${link(page, say(settings.words, 'allPages', { count }))}</li>`);
    }
    return `<ul>${entries.join('')}</ul>`;
  };

  const more = moreLinks.map(
    ({ label, href }) => `<li><a href="${escape(href)}">${escape(label)}</a></li>`,
  );
  const pages = list(sidebarFor(navigation, current));
  return more.length > 0 ? `${pages}<ul>${more.join('')}</ul>` : pages;
}
