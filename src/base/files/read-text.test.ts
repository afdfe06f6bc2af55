import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { decodeText, readText } from './read-text.ts';
import { writeFiles } from './write-files.ts';

test('text reads the same however it was saved', () => {
  const lines = fc.array(fc.string({ unit: 'grapheme' }), { maxLength: 8 });
  fc.assert(
    fc.property(lines, fc.constantFrom('\n', '\r\n', '\r'), (parts, lineEnd) => {
      const text = ['# Title', ...parts].join('\n');
      const marked = `\uFEFF${text.replaceAll('\n', lineEnd)}`;
      expect(decodeText(Buffer.from(marked.slice(1)))).toBe(text);
      expect(decodeText(Buffer.from(marked))).toBe(text);
      expect(decodeText(Buffer.from(marked, 'utf16le'))).toBe(text);
      expect(decodeText(Buffer.from(marked, 'utf16le').swap16())).toBe(text);
    }),
    { seed: 1 },
  );
});

test('UTF-16 without a mark, and Windows-1252, are recognised', () => {
  expect(decodeText(Buffer.from('# Café', 'utf16le'))).toBe('# Café');
  expect(decodeText(Buffer.from('# Café', 'utf16le').swap16())).toBe('# Café');
  expect(decodeText(Buffer.from([0x93, 0x63, 0xe9, 0x94, 0x20, 0x80]))).toBe('“cé” €');
});

test('a stray byte in UTF-8 does not garble the rest', () => {
  const bytes = Buffer.concat([Buffer.from('\uFEFFCafé 入门 '), Buffer.from('it\x92s', 'latin1')]);
  expect(decodeText(bytes)).toBe('Café 入门 it’s');
  expect(decodeText(Buffer.from('«CAFÉ» à', 'latin1'))).toBe('«CAFÉ» à');
});

function fileOf(hex, name = 'page.md') {
  const folder = mkdtempSync(path.join(tmpdir(), 'vitrine-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const bytes = Buffer.concat([Buffer.from('---\r\n---\r\n# '), Buffer.from(hex, 'hex')]);
  writeFiles(folder, [[name, bytes]]);
  return `${folder}/${name}`;
}

test.each([
  ['Windows-1251', 'Кнопка', 'caedeeefeae0'],
  [
    'Windows-1251',
    'Нажмите Enter, чтобы закрыть окно.',
    'cde0e6ece8f2e520456e7465722c20f7f2eee1fb20e7e0eaf0fbf2fc20eeeaedee2e',
  ],
  ['GBK', '按钮', 'b0b4c5a5'],
  ['GBK', '按 Enter 键，关闭对话框。', 'b0b420456e74657220bcfca3acb9d8b1d5b6d4bbb0bff2a1a3'],
  ['Shift JIS', 'ボタン', '837b835e8393'],
  ['Shift JIS', 'Enter キーで閉じます。', '456e74657220834c815b82c595c282b682dc82b78142'],
  ['EUC-JP', '閉じるボタン', 'cac4a4b8a4eba5dca5bfa5f3'],
  ['CP949', '버튼', 'b9f6c6b0'],
  [
    'CP949',
    'Enter 키를 눌러 창을 닫습니다.',
    '456e74657220c5b0b8a620b4adb7af20c3a2c0bb20b4ddbdc0b4cfb4d92e',
  ],
])('a file in %s is refused by name: %s', (encoding, _, hex) => {
  expect(() => readText(fileOf(hex), 'page.md')).toThrow(
    new RegExp(`^page.md:3: .*may be .*${encoding}.*\\n.*UTF-8`),
  );
  expect(() => readText(fileOf(hex, 'node_modules/a/index.d.ts'))).not.toThrow();
});

test.each([
  [
    'Przycisk zamknął okno, więc działa',
    '50727a796369736b207a616d6b6eb9b3206f6b6e6f2c207769ea6320647a6961b361',
  ],
  ['اضغط على الزر', 'c7d6dbd820dae1ec20c7e1d2d1'],
  ['Πατήστε το κουμπί', 'd0e1f4def3f4e520f4ef20eaeff5ecf0df'],
  ['關閉對話框按鈕', 'c3f6b3acb9efb8dcaed8abf6b673'],
])('a file in another code page is refused too: %s', (_, hex) => {
  expect(() => readText(fileOf(hex))).toThrow(/not saved as UTF-8/);
});

test.each([
  'Größe ändern: äöü ÄÖÜ ß',
  "À l'été, créée à côté",
  '¿Qué acción? ¡Ñandú! 1ª',
  'Configuração é útil',
  'Þú þýðir þá',
  'Hääyö på ön',
  '2 m³, 5 µm, ½ × ¼, 20 °C',
  'éàüñß',
])('Windows-1252 is still read: %s', (text) => {
  expect(readText(fileOf(Buffer.from(text, 'latin1').toString('hex')))).toBe(`---\n---\n# ${text}`);
});
