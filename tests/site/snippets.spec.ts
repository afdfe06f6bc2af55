import { builtPages } from '../support/built-pages.ts';
import { collectErrors } from '../support/page-checks.ts';
import { copySetUp, openBlankPage } from '../support/snippets.ts';
import { expect, test } from '../support/test.ts';

const componentPages = builtPages
  .map(({ address }) => address)
  .filter((address) => /^components\/(?!(tokens|status)\/)[^/]+\/$/.test(address));

/** What in the markup should have started by itself, and has not. */
function findUnstarted() {
  const selectors = {
    tabs: '.tabs',
    popover: '[data-popover-target], [popovertarget]:not([popovertargetaction=hide])',
    'modal-dialog': '.modal-dialog',
    form: '[data-validate]',
    remote: '[data-remote]',
  };
  return Object.entries(selectors).flatMap(([name, selector]) =>
    [...document.querySelectorAll(selector)]
      .filter((element) => !window[Symbol.for(`vitrine.${name}`)]?.has(element))
      .map((element) => element.outerHTML),
  );
}

/** Each id that is used twice, and each reference to an id that nothing has. */
function findIdFaults() {
  const references = `for form list headers popovertarget commandfor aria-controls aria-labelledby
    aria-describedby aria-details aria-errormessage aria-owns aria-activedescendant`.split(/\s+/);
  const elementsOf = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) =>
      element instanceof HTMLTemplateElement ? [element, ...elementsOf(element.content)] : element,
    );
  const elements = elementsOf(document);
  const ids = elements.flatMap((element) => element.getAttribute('id') ?? []);

  const repeated = ids.filter((id, index) => ids.indexOf(id) !== index);
  const dangling = elements.flatMap((element) =>
    [...element.attributes].flatMap(({ name, value }) => {
      // A link's fragment, or a selector such as Remote's target.
      const isFragment = /^(href|data-.*)$/.test(name) && /^#[^\s.[:]+$/.test(value);
      const wanted = references.includes(name) ? value.trim().split(/\s+/) : [];
      if (isFragment) wanted.push(decodeURIComponent(value.slice(1)));
      return wanted
        .filter((id) => !ids.includes(id))
        .map((id) => `${name}: no element has id "${id}"`);
    }),
  );
  return [...repeated.map((id) => `id "${id}" is repeated`), ...dangling];
}

for (const address of componentPages) {
  test(`/${address} runs in React, and its HTML snippets alone and together`, async ({ page }) => {
    const errors = collectErrors(page);
    await page.goto(address);
    const setUp = await copySetUp(page);
    const snippets = await page.locator('.vt-example [data-label="HTML"] code').allTextContents();
    expect(snippets.length).toBeGreaterThan(2);
    // These include the blocks in the text, which may refer to an example's markup.
    const blocks = await page.locator('.vt-code[data-language="html"] code').allTextContents();
    const together = blocks.filter((block) => block.trim() !== setUp.trim());
    expect(together).toEqual(expect.arrayContaining(snippets));

    await page.locator('.vt-example').first().getByRole('tab', { name: 'React' }).click();
    const inBoth = page.locator('.vt-example:has([data-label="HTML"]):has([data-label="React"])');
    await expect(inBoth.locator('.vt-demo:not([data-framework=react][data-ready])')).toHaveCount(0);
    expect(errors).toEqual([]);

    for (const markup of [...snippets, together.join('\n')]) {
      await openBlankPage(page, setUp, markup);
      const unstarted = await page.evaluate(findUnstarted);
      const idFaults = await page.evaluate(findIdFaults);
      expect.soft({ unstarted, idFaults, errors: errors.splice(0) }, markup.slice(0, 200)).toEqual({
        unstarted: [],
        idFaults: [],
        errors: [],
      });
    }
  });
}
