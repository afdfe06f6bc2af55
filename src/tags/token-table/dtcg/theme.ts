import path from 'node:path';
import { collectFault } from '../../../base/errors/author-error.ts';
import { suggest } from '../../../base/errors/suggest.ts';
import { listFolder } from '../../../base/files/disk.ts';
import { isTokenFile } from '../token-model.ts';
import { AliasResolver, type Resolved } from './resolve-aliases.ts';
import { contextOf, modifiersOf, treeFor, type Choice, type ThemePlan } from './theme-plan.ts';
import { originOf } from './token-file.ts';
import type { TokenFiles } from './token-files.ts';
import { TokenGroups, type Found } from './token-groups.ts';
import { namesIn } from './token-tree.ts';

/** The tokens as they are with one choice of contexts. */
export class Theme {
  /** By name, in the order in which they are written. */
  readonly tokens = new Map<string, Found>();
  readonly groups = new Map<string, Found>();
  readonly #files: TokenFiles;
  readonly #resolver: AliasResolver | undefined;

  constructor(plan: ThemePlan, choice: Choice, files: TokenFiles) {
    this.#files = files;
    const tree = treeFor(plan, choice);
    if (!tree) return;
    const groups = new TokenGroups(tree, files);
    for (const found of groups.walk().slice(1)) {
      (found.node.token ? this.tokens : this.groups).set(found.path.join('.'), found);
    }
    const modes = modifiersOf(plan).map((modifier) => contextOf(modifier, choice));
    this.#resolver = new AliasResolver(groups, modes, (...fault) => this.#adviceOn(...fault));
  }

  /** Nothing if the theme lacks the token. Throws for an alias that cannot be followed. */
  resolve(name: string): Resolved | undefined {
    const token = this.tokens.get(name);
    return token && this.#resolver!.resolve(token);
  }

  #adviceOn(reference: string, { node }: Found): string {
    const name = reference.replace(/^\{|\}$|^.*#\/?|\/\$value.*/g, '').replaceAll('/', '.');
    const folder = path.dirname(originOf(node.source).file);
    const neighbour = listFolder(folder)
      .filter(isTokenFile)
      .map((one) => path.join(folder, one))
      .find((file) => collectFault([], () => namesIn(this.#files.treeOf(file)).includes(name)));
    if (neighbour && !this.tokens.has(name)) {
      const file = this.#files.nameOf(neighbour);
      return `It is in ${file}. Add tokens="${file}" to the table.`;
    }
    const names = [...this.tokens.keys()];
    const longer = names.find((one) => one.endsWith(`.${name}`));
    const guess = longer ? `Did you mean "${longer}"?` : suggest(name, names);
    return `${guess.endsWith('?') ? `${guess} ` : ''}If it is in another file, name that in the table's \`tokens\`. To leave the row or the theme out, use \`prefix\` or \`themes\`.`;
  }
}
