import type { AstroIntegration } from 'astro';
import { apiReaders, readersUrl } from './api/readers.ts';
import { createIntegration } from './astro/create-integration.ts';
import type { VitrineOptions } from './base/options/options.ts';
import { frameworks } from './frameworks/frameworks.ts';
import { tags } from './tags/tags.ts';

export type * from './base/options/options.ts';

/** Makes a design system's site from the `content` folder. */
export default function vitrine(options: VitrineOptions): AstroIntegration {
  return createIntegration(options, { frameworks, apiReaders, tags }, readersUrl);
}
