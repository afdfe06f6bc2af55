const circle = 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13';

/** Strokes on a grid of 16. */
const paths = {
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9m3.3 7.8L14 14',
  menu: 'M2 4h12M2 8h12M2 12h12',
  moon: 'M13.5 9.6A5.8 5.8 0 1 1 6.4 2.5a5 5 0 0 0 7.1 7.1',
  direction: 'M13.5 5h-11m2.5-2.5L2.5 5 5 7.5M2.5 11h11M11 8.5l2.5 2.5-2.5 2.5',
  contrast: `${circle}v13m0-10h5.7M8 8h6.5M8 11.5h5.3`,
  reset: 'M2.5 2.5V6H6M2.8 6a5.6 5.6 0 1 1-.2 3.5',
  edit: 'm2.5 13.5.7-3.2 7.6-7.6 2.5 2.5-7.6 7.6zM9.3 4.2l2.5 2.5',
  open: 'M9.5 2.5h4v4m0-4L8 8M6.5 3h-4v10.5H13v-4',
  copy: 'M5.5 5.5h8v8h-8zm-3 5v-8h8',
  check: `${circle}M5.3 8.2l1.9 1.9 3.6-4`,
  cross: `${circle}M5.8 5.8l4.4 4.4m0-4.4-4.4 4.4`,
  info: `${circle}M8 7.5V11m0-6v.01`,
  warning: 'M8 2 1.5 13.5h13zm0 4.5v3m0 2v.01',
};

export type IconName = keyof typeof paths;

export const iconSvg = (name: IconName): string =>
  `<svg class="vt-icon" viewBox="0 0 16 16" aria-hidden="true"><path d="${paths[name]}"/></svg>`;
