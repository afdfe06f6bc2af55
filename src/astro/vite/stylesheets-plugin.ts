import path from 'node:path';
import postcss, { type Root } from 'postcss';
import parseValue from 'postcss-value-parser';
import type { Plugin } from 'vite';
import { decodeAddress } from '../../base/addresses.ts';
import { AuthorError, isAuthorError } from '../../base/errors/author-error.ts';
import { isFile, relativePath } from '../../base/files/disk.ts';
import { isCSSRequest } from '../../base/modules/astro-vite.ts';
import { fileOfModule, stylesheetId } from '../../base/modules/module-ids.ts';
import { isInstalled, isOwnSource } from '../../base/package-paths.ts';
import { attachmentUrl } from '../../pages/links/attachments.ts';
import {
  isCssCompiler,
  isOldHackWarning,
  isUnresolvedUrlWarning,
  wrapTransform,
} from '../internals.ts';
import type { Run } from '../run.ts';
import { assetFinder } from './find-asset.ts';

/** The fields that PostCSS, Sass and Vite put on their errors. */
type CssError = Error & {
  id?: string;
  file?: string;
  reason?: string;
  line?: number;
  loc?: { file?: string; line?: number };
};

function explain(error: CssError, id: string, root: string): AuthorError {
  if (isAuthorError(error)) return error;
  const file = fileOfModule(error.file ?? error.loc?.file ?? error.id ?? id);
  const place = { file: relativePath(root, file), line: error.line ?? error.loc?.line };
  const compiler = /Preprocessor dependency "(.+?)" not found/.exec(error.message)?.[1];
  if (compiler) {
    return new AuthorError(
      'No compiler is installed for this stylesheet.',
      `Add ${compiler} to your devDependencies.`,
      place,
    );
  }
  const cause = (error.reason ?? error.message)
    .split('\n')[0]!
    .replace(/^\[\w+\] |\.$/g, '')
    .replaceAll(`${root}/`, '');
  const isMissing = /ENOENT|find|resolve/i.test(cause);
  const remedy = isMissing
    ? 'Correct the path that it imports, or install that package.'
    : 'Fix the stylesheet there.';
  return new AuthorError(`This stylesheet cannot be read: ${cause}.`, remedy, place);
}

function rejectUncompiledTailwind(sheet: Root, file: string): void {
  sheet.walkAtRules('tailwind', () => {
    throw new AuthorError(
      'This stylesheet uses Tailwind, and nothing compiles it.',
      'Install @tailwindcss/vite, and add vite: { plugins: [tailwindcss()] } to the Astro configuration.',
      { file },
    );
  });
}

/** Explains stylesheets that cannot be compiled, and publishes the files that they name from the root. */
export function stylesheetsPlugin({ settings, tools: { reporter } }: Run): Plugin {
  const { root, base } = settings;
  const findAsset = assetFinder(root);
  const reported = new Set<string>();
  let publicDir: string;

  function publish(url: string, stylesheet: string): string {
    const [, written = '', suffix = ''] = /^(\/(?![/@])[^?#]*)(.*)$/.exec(url) ?? [];
    const name = decodeAddress(written);
    // The dev server has resolved these already.
    const own = [name, `/${name.slice(base.length)}`].flatMap((one) => [
      publicDir + one,
      root + one,
    ]);
    if (!written || name.includes('/@fs/') || own.some(isFile)) return url;
    const file = findAsset(name, stylesheet);
    if (file) return attachmentUrl(settings, file, reporter) + suffix;
    if (!reported.has(url)) {
      const place = relativePath(root, path.join(publicDir, name));
      reporter.warn(
        `${relativePath(root, stylesheet)}: "${url}" was not found. Put that file at ${place}.`,
      );
    }
    reported.add(url);
    return url;
  }

  return {
    name: 'vitrine:stylesheets',
    configResolved(config) {
      publicDir = config.publicDir;
      const { warn, warnOnce } = config.logger;
      config.logger.warn = (message, options) =>
        void (isOldHackWarning(message) || warn(message, options));
      config.logger.warnOnce = (message, options) =>
        void (isUnresolvedUrlWarning(message) || warnOnce(message, options));
      for (const plugin of config.plugins.filter(isCssCompiler)) {
        wrapTransform(
          plugin,
          (transform) =>
            async function (code, id, options) {
              try {
                return await transform.call(this, code, id, options);
              } catch (error) {
                throw explain(error as CssError, id, root);
              }
            },
        );
      }
    },
    // This runs between Vite's compiling of a stylesheet and its bundling.
    transform: {
      filter: { id: stylesheetId },
      handler(css, id) {
        const file = fileOfModule(id);
        if (isOwnSource(file) || !isCSSRequest(id) || /[?&](raw|url)\b/.test(id)) return undefined;
        let sheet: Root;
        try {
          sheet = postcss.parse(css, { map: { prev: false } });
        } catch (error) {
          // A package's stylesheet is not the author's to fix, and browsers make what they can of it.
          if (isInstalled(file)) return undefined;
          throw explain(error as CssError, id, root);
        }
        rejectUncompiledTailwind(sheet, relativePath(root, file));
        sheet.walkDecls((declaration) => {
          if (!/url\(\s*["']?\//i.test(declaration.value)) return;
          const value = parseValue(declaration.value).walk((node) => {
            const url = node.type === 'function' && /^url$/i.test(node.value) && node.nodes[0];
            if (url) url.value = publish(url.value, file);
          });
          declaration.value = String(value);
        });
        const code = String(sheet);
        return code === css ? undefined : { code, map: null };
      },
    },
  };
}
