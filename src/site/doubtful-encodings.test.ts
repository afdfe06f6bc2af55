import { expect, test } from 'vitest';
import { sampleSite } from '../../tests/support/sample-site.ts';
import { doubtfulEncodings } from './doubtful-encodings.ts';

const messagesOf = (site) =>
  [...site.faults.map(({ message }) => message), doubtfulEncodings(site)].filter(Boolean);

const page = (bytes) => Buffer.concat([Buffer.from('# Title\r\n\r\n'), bytes]);

test.each([
  ['Windows-1250', 'Tlačítko zavře okno.', '546c61e8ed746b6f207a6176f865206f6b6e6f2e'],
  ['Windows-1250', 'Příliš žluťoučký kůň', '50f8ed6c699a209e6c759d6f75e86bfd206bf9f2'],
  ['Windows-1250', 'Ďalšie tlačidlo', 'cf616c9a696520746c61e869646c6f'],
  [
    'Windows-1250',
    'Apasă tasta şi închide fereastra în întregime',
    '41706173e320746173746120ba6920ee6e63686964652066657265617374726120ee6e20ee6e74726567696d65',
  ],
  ['Windows-1250', 'Előző művelet törlése', '456cf57af5206dfb76656c65742074f6726ce97365'],
  [
    'Windows-1250',
    'Sljedeći korak je otvaranje izbornika, čišćenje',
    '536c6a656465e669206b6f72616b206a65206f74766172616e6a6520697a626f726e696b612c20e8699ae6656e6a65',
  ],
  ['ISO-8859-2', 'Použijte šipky, příliš', '506f75be696a746520b969706b792c2070f8ed6c69b9'],
  ['Windows-1254', 'Düğme pencereyi kapatır.', '44fcf06d652070656e636572657969206b61706174fd722e'],
  ['Windows-1254', 'İletişim kutusu açılır', 'dd6c657469fe696d206b75747573752061e7fd6cfd72'],
  [
    'Windows-1257',
    'Mygtukas uždaro langą ir grįžta',
    '4d796774756b61732075fe6461726f206c616e67e0206972206772e1fe7461',
  ],
  [
    'Windows-1257',
    'Poga aizver dialoglodziņu un atgriežas sākumā',
    '506f67612061697a766572206469616c6f676c6f647a69f27520756e20617467726965fe61732073e26b756de2',
  ],
  ['Windows-1254', 'Kapatıldı', '4b61706174fd6c64fd'],
  ['Windows-1250', 'Počet', '506fe86574'],
  [
    'Windows-1250',
    'Zamknij okno i przejdź dalej',
    '5a616d6b6e696a206f6b6e6f20692070727a656a649f2064616c656a',
  ],
  ['Windows-1250', 'Więcej', '5769ea63656a'],
])('a page in %s is never misread in silence: %s', (_, __, hex) => {
  expect(messagesOf(sampleSite({ 'a.md': page(Buffer.from(hex, 'hex')) }))).toEqual([
    expect.stringMatching(/^content\/a.md:3: This file is not saved as UTF-8.*(125[047]|8859-2)/),
  ]);
});

test('a word in no Western language stops the build, and one that could be meant does not', () => {
  const [czech, doubtful] = ['Tlaèítko zavøe pøíliš', 'Poèet'].map((text) =>
    sampleSite({ 'a.md': Buffer.from(text.replace('š', '\x9a'), 'latin1') }),
  );
  expect(czech.faults[0].message).toContain('may be Windows-1250');
  expect(doubtful.faults).toEqual([]);
  expect(doubtfulEncodings(doubtful)).toContain('"Poèet", where Windows-1250 would give "Počet"');
});

test('examples and keyboard tables are counted too', () => {
  const site = sampleSite({
    'a/index.mdx': '<KeyboardTable />',
    'a/examples/basic.html': Buffer.from('<button>Kapatýldý</button>', 'latin1'),
    'a/keyboard.yaml': Buffer.from(
      '- keys: Tab\n  does: Odaðý taþýr.\n  example: basic\n  expect:\n    - focused: button\n',
      'latin1',
    ),
  });
  expect(messagesOf(site)).toEqual([expect.stringContaining('(2 files in all)')]);
});

test.each([
  ['en', 'A café for £3, 2 m³ and ½ a day at 20 °C'],
  ['en', 'Größe ändern, schließen'],
  ['en', 'Cette fenêtre se ferme à la première pression. Ça marche déjà.'],
  ['en', 'Configuração é útil, não é?'],
  ['fr', 'Le poète'],
  ['is', 'Þú þýðir þá'],
  ['da', 'Bjørn søger'],
])('a page in Windows-1252 on a site in %s gets no message: %s', (lang, text) => {
  expect(messagesOf(sampleSite({ 'a.md': Buffer.from(text, 'latin1') }, '/', { lang }))).toEqual(
    [],
  );
});
