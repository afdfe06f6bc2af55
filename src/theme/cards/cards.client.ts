import { isDark, onThemeChange } from '../../base/ui/theme-change.client.ts';
import { CardPicture } from './picture.client.ts';

/** Frames share the page's thread, so only a few start at a time. */
const mostAtOnce = 4;
/** After this many milliseconds, a picture that is still loading no longer holds up the others. */
const patience = 3000;

const pictures = new Map(
  [...document.querySelectorAll<HTMLElement>('.vt-picture[data-url]')].map((element) => [
    element as Element,
    new CardPicture(element),
  ]),
);
const near = new Set<CardPicture>();
let loading = 0;

function loadMore(): void {
  for (const picture of near) {
    if (loading >= mostAtOnce) return;
    if (!picture.isEmpty) continue;
    loading++;
    const tooLong = new Promise((resolve) => setTimeout(resolve, patience));
    void Promise.race([picture.load(), tooLong]).finally(() => {
      loading--;
      loadMore();
    });
  }
}

function watch(rootMargin: string, follow: (picture: CardPicture, isIn: boolean) => void): void {
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries)
        follow(pictures.get(target)!, isIntersecting);
      loadMore();
    },
    { rootMargin },
  );
  for (const element of pictures.keys()) observer.observe(element);
}

watch('200px', (picture, isIn) => (isIn ? near.add(picture) : near.delete(picture)));
// A list of a thousand components must not come to hold a thousand pages.
watch('300%', (picture, isIn) => {
  if (isIn) return;
  // The two observers report in either order.
  near.delete(picture);
  picture.clear();
});

const resizes = new ResizeObserver((entries) => {
  for (const { target } of entries) pictures.get(target)!.fit();
});
for (const element of pictures.keys()) resizes.observe(element);

// A stopped example cannot follow a theme, so it starts again.
let wasDark = isDark();
onThemeChange(() => {
  if (wasDark === isDark()) return;
  wasDark = isDark();
  for (const picture of pictures.values()) picture.clear();
  loadMore();
});
