/** Around its main part, a page holds only what Vitrine wrote. Somebody else's page is given whole. */
export function mainPart(html: string): string {
  const start = html.indexOf('<main class="vt-main"');
  return start < 0 ? html : html.slice(start, html.lastIndexOf('</main>'));
}
