import { scratchSite } from '../support/scratch-site.ts';
import { expect, test } from '../support/test.ts';

const filler = (sentence) => `${sentence} `.repeat(30);

/** For each language: some pages, and for each query the pages that it finds and what it marks first. */
const languages = {
  fr: {
    pages: {
      Formulaire: `${filler('Rien à voir ici.')}\n\n## Détails\n\nL’élément au cœur de l'interface, jusqu’à l’icône.`,
      Boutons: 'Le bouton est sélectionné.',
    },
    queries: [
      ['element', 'Formulaire', 'L’élément'],
      ["l'élément", 'Formulaire', 'L’élément'],
      ['d’interface', 'Formulaire', "l'interface,"],
      ['icones', 'Formulaire', 'l’icône.'],
      ['coeur', 'Formulaire', 'cœur'],
      ['SELECTIONNE', 'Boutons', 'sélectionné.'],
      ['iconoclaste'],
    ],
  },
  de: {
    pages: {
      Formular: `${filler('Hier steht nichts.')}\n\nDie Größe der Schaltfläche im Menü ist aktuell.`,
      Bedienung: 'Die Tastaturnavigation schliesst die Seitenleiste, dank Uebersicht.',
    },
    queries: [
      ...['Größe', 'groesse', 'grosse'].map((query) => [query, 'Formular', 'Größe']),
      ...['schaltflaeche', 'Fläche', 'flaechen'].map((query) => [
        query,
        'Formular',
        'Schaltfläche',
      ]),
      ['menue', 'Formular', 'Menü'],
      ['aktuell', 'Formular', 'aktuell.'],
      ...['Navigation', 'Tastatur-Navigation'].map((query) => [
        query,
        'Bedienung',
        'Tastaturnavigation',
      ]),
      ['schließt', 'Bedienung', 'schliesst'],
      ['Übersicht', 'Bedienung', 'Uebersicht.'],
      ['Dienstag'],
    ],
  },
  es: {
    pages: { Formulario: '¿Qué botón abre la configuración del diseño?' },
    queries: [
      ['botones', 'Formulario', 'botón'],
      ['configuracion', 'Formulario', 'configuración'],
      ['diseno', 'Formulario', 'diseño?'],
    ],
  },
  ar: {
    pages: {
      نموذج: `${filler('نص آخر هنا.')}\n\nالمُكَوِّن جاهز، وللقائمة إعدادات على مستوى الصفحة.`,
      واجهة: 'اختر ألوان كل زر بلوحة المفاتيح.',
    },
    queries: [
      ...['مكون', 'المكون', 'مُكَوِّن', 'المكونات'].map((query) => [query, 'نموذج', 'المُكَوِّن']),
      ...['اعدادات', 'الإعدادات'].map((query) => [query, 'نموذج', 'إعدادات']),
      ...['قائمة', 'القائمه'].map((query) => [query, 'نموذج', 'وللقائمة']),
      ['مستوي', 'نموذج', 'مستوى'],
      ...['الوان', 'الألوان'].map((query) => [query, 'واجهة', 'ألوان']),
      ['الزر', 'واجهة', 'زر'],
      ['لوحة', 'واجهة', 'بلوحة'],
      ['برتقال'],
    ],
  },
  'zh-CN': {
    pages: {
      表单: `${filler('没有其他内容。')}\n\n这个组件支持键盘导航和无障碍访问，下拉菜单会自动关闭。`,
      卡片: '使用React组件时，按键和托盘都很重要。',
    },
    queries: [
      ...['键盘', '无障碍', '障碍', '下拉菜单', '闭'].map((query) => [query, '表单', query]),
      ['如何关闭菜单', '表单', '菜单'],
      ['ｒｅａｃｔ', '卡片', 'React'],
      ['React组件', '卡片', 'React组件'],
      ['香蕉'],
      ['键托'],
    ],
  },
  ja: {
    pages: {
      入力: `${filler('ここには何もありません。')}\n\n## 操作\n\nドロップダウンメニューはキー\nボードで閉じます。パスも使えます。`,
      送信: 'サーバに**ボタン**を送ります。ﾀﾞｲｱﾛｸﾞとＡＰＩ、そしてvalueです。',
    },
    queries: [
      ...['メニュー', 'めにゅー', 'ﾒﾆｭｰ'].map((query) => [query, '入力', 'メニュー']),
      ['キーボード', '入力', 'キーボード'],
      ['閉じる', '入力', '閉じ'],
      ['ぱす', '入力', 'パス'],
      ['ぼたん', '送信', 'ボタン'],
      ['ダイアログ', '送信', 'ﾀﾞｲｱﾛｸﾞ'],
      ['サーバー', '送信', 'サーバ'],
      ['api', '送信', 'ＡＰＩ'],
      ['バス'],
    ],
  },
};

async function openSearch(page, site) {
  await site.build();
  const url = await site.serve();
  await page.goto(url);
  await page.keyboard.press('Control+k');
  return { url, field: page.getByRole('combobox'), status: page.locator('.vt-search-status') };
}

async function composes(page, { url, field, status }) {
  const keyboard = await page.context().newCDPSession(page);
  const compose = (text) =>
    keyboard.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  const pressEnter = () =>
    keyboard.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      code: 'Enter',
      windowsVirtualKeyCode: 229,
    });
  await field.fill('');
  await compose('めにゅ');
  await expect(page.getByRole('option')).toHaveCount(1);
  await compose('めにゅx');
  await expect(page.getByRole('option')).toHaveCount(0);
  await expect(status).toBeEmpty();

  await compose('めにゅー');
  await expect(page.getByRole('option')).toHaveCount(1);
  await pressEnter();
  await keyboard.send('Input.insertText', { text: 'メニュー' });
  // In Safari, the key comes after the end of the composition.
  await pressEnter();
  await field.fill('ボタン');
  await expect(page.getByRole('option')).toContainText('送信');
  expect(page.url()).toBe(url);

  await field.fill('メニュー');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${url}0/#${encodeURIComponent('操作')}`);
}

for (const [lang, { pages, queries }] of Object.entries(languages)) {
  test(`search finds and marks words as they are typed in ${lang}`, async ({ page }) => {
    const files = Object.entries(pages).map(([title, text], at) => [
      `content/${at}.md`,
      `# ${title}\n\n${text}`,
    ]);
    await using site = scratchSite(Object.fromEntries(files), { options: { lang } });
    const search = await openSearch(page, site);

    const outcomes = [];
    for (const [query] of queries) {
      await search.field.fill('');
      await expect(search.status).toBeEmpty();
      await search.field.fill(query);
      await expect(search.status).toHaveText(/[^…]$/);
      const titles = await page.locator('.vt-search-title').allTextContents();
      const marks = await page.locator('.vt-search mark').allTextContents();
      outcomes.push([query, ...titles, ...marks.slice(0, 1)]);
    }
    expect(outcomes).toEqual(queries);
    await expect(page.locator('html')).toHaveAttribute('lang', lang);
    if (lang === 'ja') await composes(page, search);
  });
}
