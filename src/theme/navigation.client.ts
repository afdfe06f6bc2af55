const menuButton = document.querySelector<HTMLElement>('.vt-menu-button')!;
const sidebar = document.querySelector<HTMLElement>('.vt-sidebar')!;

// The browser opens the menu by itself, so its script is fetched when a reader reaches for it.
for (const type of ['pointerenter', 'focus', 'click']) {
  menuButton.addEventListener(type, () => import('./menu.client.ts'), { once: true });
}

/** Unlike `scrollIntoView`, this moves neither the page nor the place where Tab starts. */
function revealCurrentLink(list: HTMLElement): void {
  const link = list.querySelector<HTMLElement>('[aria-current]');
  if (!link) return;
  const top = link.offsetTop - list.scrollTop;
  if (top < 0 || top + link.offsetHeight > list.clientHeight) {
    list.scrollTop = link.offsetTop - list.clientHeight / 2;
  }
}
sidebar.addEventListener('toggle', () => revealCurrentLink(sidebar));
revealCurrentLink(sidebar);

function markCurrentLink(nav: HTMLElement): void {
  const links = [...nav.querySelectorAll('a')];
  const current = links.findLast((link) => {
    const heading = document.getElementById(link.getAttribute('href')!.slice(1));
    return (
      heading?.offsetParent &&
      !heading.closest('[hidden]') &&
      heading.getBoundingClientRect().top < innerHeight / 4
    );
  });
  if (current?.ariaCurrent) return;
  for (const link of links) link.ariaCurrent = link === current ? 'true' : null;
  revealCurrentLink(nav);
}

for (const nav of document.querySelectorAll<HTMLElement>('.vt-outline, .vt-jumps')) {
  addEventListener('scroll', () => markCurrentLink(nav), { passive: true });
  markCurrentLink(nav);
}
