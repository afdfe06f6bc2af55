export const pagePattern = '/[...path]';
export const notFoundPattern = '/404';

/** Vitrine's routes, with their files. */
export const routes: Record<string, string> = {
  [pagePattern]: 'src/astro/routes/PageRoute.astro',
  [notFoundPattern]: 'src/astro/routes/NotFoundRoute.astro',
  '/examples/[...example]': 'src/astro/routes/BareRoute.astro',
};
