import type { PackageJson } from './own-package.ts';
import type { Survey } from './survey.ts';

const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

export function editLinkOf({ repository }: PackageJson, branch: string): string | undefined {
  const { url = '', directory = '' } =
    typeof repository === 'string' ? { url: repository } : (repository ?? {});
  const name = /^(?:.*github\.com[/:]|github:)?([\w.-]+\/[\w.-]+?)(?:\.git)?$/.exec(url)?.[1];
  return name && `https://github.com/${name}/edit/${branch}/${directory}`;
}

function listLines(option: string, files: string[]): string[] {
  const paths = files.map((file) => quote(`./${file}`));
  if (paths.length > 1) return [`${option}: [`, ...paths.map((one) => `  ${one},`), '],'];
  return paths.map((one) => `${option}: [${one}],`);
}

/** The options of `vitrine()`, as lines of code. An option with no value is left out. */
export function optionLines(options: Record<string, string | undefined>, found: Survey): string[] {
  const { hasComponents, stylesheets, scripts } = found;
  const examples = [
    ...listLines('styles', stylesheets),
    ...listLines('scripts', scripts),
    stylesheets.length + scripts.length === 0 && 'frame: true,',
    'vitrine: false,',
  ].flatMap((line) => (line ? `  ${line}` : []));
  return [
    ...Object.entries(options).flatMap(([key, value]) => (value ? `${key}: ${quote(value)},` : [])),
    ...(hasComponents ? ['examples: {', ...examples, '},'] : []),
  ];
}

export function configText(options: string[], outDir: string, { tailwind }: Survey): string {
  const lines = [
    tailwind === 'vite' && "import tailwindcss from '@tailwindcss/vite';",
    "import { defineConfig } from 'astro/config';",
    "import vitrine from 'vitrine';",
    '',
    'export default defineConfig({',
    '  // Where the site is hosted. Canonical links, the sitemap and the feed need it.',
    "  // site: 'https://example.com',",
    outDir !== 'dist' && `  outDir: ${quote(outDir)},`,
    tailwind === 'vite' && '  vite: { plugins: [tailwindcss()] },',
    '  integrations: [',
    '    vitrine({',
    ...options.map((line) => `      ${line}`),
    '    }),',
    '  ],',
    '});\n',
  ];
  return lines.filter((line) => line !== false).join('\n');
}
