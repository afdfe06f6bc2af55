/** All the text that a table adds to what its tokens say. */
export const words = {
  caption: (source: string): string => `Tokens of ${source}`,
  token: 'Token',
  value: 'Value',
  light: 'Light',
  dark: 'Dark',
  defaultTheme: 'default',
  everyTheme: 'All themes',
  description: 'Description',
  deprecated: 'Deprecated',
  notSet: 'Not set',
  aliasOf: 'Alias of',
  uses: 'Uses',
  against: 'against',
  /** Around the name of the colour. */
  usualAgainst: ['Contrast is measured against ', ', unless a row says otherwise.'],
  scaledDown: 'Too large to draw at full size',
  typeSample: 'Aa',
} as const;
