/** The site's words, for `.client.ts` files. A script carries only those that it imports. */
declare module 'virtual:vitrine/words' {
  const words: import('./word-model.ts').ScriptWords;
  export = words;
}
