// Vite reads these characters as parts of a URL, so module ids hold their full-width twins.
const special = '#?%';
const twins = '＃？％';

export const moduleIdOf = (file: string): string =>
  file.replace(/[#?%]/g, (character) => twins[special.indexOf(character)]!);

export const withoutQuery = (id: string): string => id.replace(/\?.*/s, '');

export const fileOfModule = (id: string): string =>
  withoutQuery(id).replace(/[＃？％]/g, (character) => special[twins.indexOf(character)]!);

export const stylesheetId = /\.(css|s[ac]ss|less|styl|pcss)($|\?)/;
