import type { en } from './languages/en.ts';

type English = typeof en;

export type WordKey = keyof English;

/** A text for each plural category that the language has. */
export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** One language's file. */
export type Translation = {
  [Key in WordKey]: English[Key] extends string ? string : string | PluralForms;
};

/** A text with its language, which is not the site's where it fell back to English. */
export interface Phrase {
  lang: string;
  text: string | PluralForms;
}

/** A site's own text, as plain data. */
export type Words = Record<WordKey, Phrase>;

/** What `virtual:vitrine/words` exports to scripts. */
export type ScriptWords = { [Key in WordKey]: English[Key] extends string ? string : Phrase };

type NamesIn<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | NamesIn<Rest>
  : never;

export type PlaceholderOf<Key extends WordKey> = NamesIn<
  English[Key] extends { other: infer Text } ? Text : English[Key]
>;

/** The keys whose texts have no placeholders. */
export type PlainWordKey = {
  [Key in WordKey]: [PlaceholderOf<Key>] extends [never] ? Key : never;
}[WordKey];
