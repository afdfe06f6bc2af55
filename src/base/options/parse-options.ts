import path from 'node:path';
import { z } from 'astro/zod';
import { throwFaults, type AuthorError } from '../errors/author-error.ts';
import { suggest } from '../errors/suggest.ts';
import { statOf } from '../files/disk.ts';
import { isAddress } from '../addresses.ts';
import { isObject } from '../files/read-json.ts';
import { checkWords } from '../words/check-words.ts';
import type { Translation } from '../words/word-model.ts';
import { parseDarkTheme } from './dark-theme.ts';
import { optionFault } from './option-fault.ts';
import type { VitrineOptions } from './options.ts';

function isLanguage(tag: string): boolean {
  try {
    return /^[a-z]{2,3}$/.test(new Intl.Locale(tag).language);
  } catch {
    return false;
  }
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- `Options` is inferred from it
function schemaFor(root: string) {
  const exists = (file: string): boolean => Boolean(statOf(path.resolve(root, file)));
  const text = (hint: string): z.ZodString => z.string(hint).trim().min(1, hint);
  const noSuchFile = 'There is no such file. Give its path from the folder of this configuration.';
  const file = text('Give the path of a file, such as "./logo.svg".').refine(exists, noSuchFile);
  const resources = (example: string): z.ZodDefault<z.ZodArray<z.ZodString>> =>
    z
      .array(
        text(`Give a path such as "${example}".`).refine(
          (one) => !one.startsWith('.') || isAddress(one) || exists(one),
          noSuchFile,
        ),
        `Give a list, such as ["${example}"].`,
      )
      .default([]);
  const flag = z.boolean('Write true or false.');
  const darkHint = `Give the class or attribute of your dark theme, such as '.dark' or '[data-mode="dark"]', or else 'media' or false.`;
  const cssValue = z.string().regex(/^[^;{}]+$/);
  const group = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> =>
    z.strictObject(shape, {
      error: (issue) =>
        issue.code === 'unrecognized_keys'
          ? suggest(issue.keys[0]!, Object.keys(shape))
          : `Give an object, with keys from: ${Object.keys(shape).join(', ')}.`,
    });

  return group({
    title: text('Give the site a name, such as title: "Acme UI".'),
    description: text('Give one sentence, in quotes.').optional(),
    lang: z
      .string()
      .refine(isLanguage, 'Give a language tag, such as "en" or "pt-BR".')
      .default('en'),
    words: z
      .custom<Partial<Translation>>(
        isObject,
        'Give an object, such as { editPage: "Suggest a change" }.',
      )
      .default({}),
    content: text('Give the path of a folder, such as "docs".')
      .refine(
        exists,
        'There is no such folder. Give its path from the folder of this configuration.',
      )
      .refine(
        (folder) => path.resolve(root, folder) !== path.resolve(root),
        'Keep the pages in a folder of their own.',
      )
      .default('content'),
    logo: file.optional(),
    socialImage: file.optional(),
    tokens: z
      .record(
        z.string().regex(/^--[\w-]+$/),
        z.union(
          [cssValue, z.strictObject({ light: cssValue, dark: cssValue })],
          'Give a CSS value in quotes, or { light, dark }.',
        ),
        'Name each token as CSS does: { "--vt-color-accent": "#0a6847" }.',
      )
      .default({}),
    css: resources('./site.css'),
    examples: group({
      styles: resources('./src/index.css'),
      scripts: resources('./src/index.js'),
      vitrine: flag.default(true),
      frame: flag.optional(),
      dark: z
        .union([z.string(), z.literal(false)], darkHint)
        .refine((option) => parseDarkTheme(option) !== undefined, darkHint)
        .optional(),
      wrapper: z
        .union(
          [z.string(), z.record(z.string(), z.string())],
          'Give the path of a file, or an object with a path for each framework.',
        )
        .refine(
          (given) => (typeof given === 'string' ? [given] : Object.values(given)).every(exists),
          noSuchFile,
        )
        .optional(),
      edit: flag.default(true),
    }).prefault({}),
    editLink: z
      .url({
        protocol: /^https?$/,
        error: 'Give an address such as "https://github.com/acme/ui/edit/main/".',
      })
      .transform((address) => address.replace(/\/?$/, '/'))
      .optional(),
    navigation: group({
      order: z
        .array(z.string(), 'Give a list of files and folders, such as ["intro.md", "guides"].')
        .default([]),
      labels: z.record(z.string(), text('Give the label in quotes.')).default({}),
      links: z
        .array(
          group({ label: text('Give the link a label.'), href: text('Give the link an href.') }),
        )
        .default([]),
    }).prefault({}),
    links: z.enum(['error', 'warn'], 'Write "error" or "warn".').default('error'),
    contentSecurityPolicy: z
      .union([z.boolean(), z.string()], 'Write true, or give a policy in quotes.')
      .default(false),
  }) satisfies z.ZodType<unknown, VitrineOptions>;
}

export type Options = z.output<ReturnType<typeof schemaFor>>;

function explain(issue: z.core.$ZodIssue, root: string): AuthorError {
  const isUnknown = issue.code === 'unrecognized_keys';
  const keys = [...issue.path, ...(isUnknown ? issue.keys.slice(0, 1) : [])].map(String);
  const name = keys.join('.');
  const given =
    issue.input === undefined ? 'is missing' : `cannot be ${JSON.stringify(issue.input)}`;
  const problem = isUnknown
    ? `vitrine() has no option "${name}".`
    : `The option "${name || 'object'}" ${given}.`;
  return optionFault(root, keys.findLast((key) => /\D/.test(key)) ?? '', problem, issue.message);
}

export function parseOptions(options: unknown, root: string): Options {
  const { data, error } = schemaFor(root).safeParse(options ?? {}, { reportInput: true });
  throwFaults(error?.issues.map((issue) => explain(issue, root)) ?? []);
  throwFaults(
    checkWords(data!.words, data!.lang).map(({ path, problem, remedy }) =>
      optionFault(root, ['words', ...path], problem, remedy),
    ),
  );
  return data!;
}
