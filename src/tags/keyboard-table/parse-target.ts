import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import type { Target } from '../../base/manifest/keyboard-model.ts';

const roles = `text button link tab tabpanel dialog textbox checkbox radio option menuitem heading
  alert alertdialog application article banner blockquote caption cell code columnheader combobox
  complementary contentinfo definition deletion directory document emphasis feed figure form generic
  grid gridcell group img insertion list listbox listitem log main marquee math menu menubar
  menuitemcheckbox menuitemradio meter navigation none note paragraph presentation progressbar
  radiogroup region row rowgroup rowheader scrollbar search searchbox separator slider spinbutton
  status strong subscript superscript switch table tablist term time timer toolbar tooltip tree
  treegrid treeitem`.split(/\s+/);

/** Reads `role "name"`, a role alone, or `text "words"`. */
export function parseTarget(text: string): Target {
  const [, role, quoted] = /^([\w-]+)\s*(".+"|'.+'|“.+”)?$/s.exec(text.trim()) ?? [];
  if (!role || (role === 'text' && !quoted)) {
    throw new AuthorError(
      `\`${text}\` is not a target.`,
      `Write a role and its name in quotes, such as button "Save", or text "Saved". If the name holds " #", put single quotes around the whole target.`,
    );
  }
  if (!roles.includes(role))
    throw new AuthorError(`"${role}" is not a role.`, suggest(role, roles));
  return { role, name: quoted?.slice(1, -1).replace(/\\(["'])/g, '$1') };
}
