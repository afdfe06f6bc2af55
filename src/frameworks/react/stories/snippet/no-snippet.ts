/** Thrown where a story cannot be written as ordinary code. Its message completes "It …". */
export class NoSnippet extends Error {}
