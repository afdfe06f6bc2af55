/** The site's words, for `.client.ts` files. A script carries only those that it imports. */
declare module 'virtual:vitrine/words' {
  const words: import('./word-model.ts').ScriptWords & {
    /** The `lang` option. A browser that translates a page changes the page's own. */
    siteLanguage: string;
  };
  export = words;
}
