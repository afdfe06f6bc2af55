export const browserNames = ['chromium', 'firefox'] as const;
export type BrowserName = (typeof browserNames)[number];

export const browserLabels: Record<BrowserName, string> = {
  chromium: 'Chromium',
  firefox: 'Firefox',
};

export const browserSetting = (name: BrowserName): string => `VITRINE_${name.toUpperCase()}`;
