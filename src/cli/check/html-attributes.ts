const setOf = (...lines: string[]): Set<string> => new Set(lines.join(' ').split(' '));

const globalAttributes = setOf(
  'accesskey anchor autocapitalize autocorrect autofocus class contenteditable dir draggable',
  'elementtiming enterkeyhint exportparts focusgroup headingoffset headingreset hidden id inert',
  'inputmode is itemid itemprop itemref itemscope itemtype lang nonce part popover role slot',
  'spellcheck style tabindex title translate virtualkeyboardpolicy writingsuggestions xmlns',
  // RDFa Lite, and the protocol by which server-rendered elements wait
  'prefix property resource typeof vocab defer-hydration',
);

const elementAttributes = setOf(
  'abbr accept accept-charset action allow allowfullscreen alt autocomplete autoplay capture',
  'checked cite closedby cols colspan command commandfor controls crossorigin datetime decoding',
  'dirname disabled download enctype fetchpriority for form formaction formenctype formmethod',
  'formnovalidate formtarget headers height high href hreflang label list loading loop low max',
  'maxlength media method min minlength multiple muted name novalidate open optimum pattern ping',
  'placeholder playsinline popovertarget popovertargetaction poster preload readonly',
  'referrerpolicy rel required reversed rows rowspan sandbox scope selected size sizes span src',
  'srcdoc srcset start step target type value width wrap',
  // What an icon passes on to its SVG
  'color fill focusable stroke stroke-linecap stroke-linejoin stroke-width viewbox',
);

/** Those of Alpine, htmx, Vue, Angular and the like, which the element itself never reads. */
const directive = /^(x|hx|v|ng|up)-|^[^a-z]|:/;

/** Whether any element can have it. */
export function isGlobalAttribute(written: string): boolean {
  const name = written.toLowerCase();
  return globalAttributes.has(name) || /^(aria-|data-|on[a-z-])/.test(name) || directive.test(name);
}

/** Whether some built-in element can have it. */
export const isBuiltInAttribute = (name: string): boolean =>
  isGlobalAttribute(name) || elementAttributes.has(name.toLowerCase());
