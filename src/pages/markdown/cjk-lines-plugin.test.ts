import { expect, test } from 'vitest';
import { htmlOf, sampleSite } from '../../../tests/support/sample-site.ts';

test.each([
  ['キー\nボード', '<p>キーボード</p>'],
  ['キー\r\nボード', '<p>キーボード</p>'],
  ['です。\n**次**です', '<p>です。<strong>次</strong>です</p>'],
  ['使用\nReact', '<p>使用\nReact</p>'],
  ['漢字\n한국어\n문장', '<p>漢字\n한국어\n문장</p>'],
  ['```\n一\n二\n```', '一\n二'],
])('the lines of %j are joined only where no space belongs', async (text, html) => {
  expect(await htmlOf(sampleSite({ 'a.md': `# A\n\n${text}` }), 'a')).toContain(html);
});
