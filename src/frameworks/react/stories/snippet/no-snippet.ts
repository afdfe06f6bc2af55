/** Thrown where a story cannot be written as ordinary code. The page then shows its source. */
export class NoSnippet extends Error {}
