import { deriveSnippet } from '../../src/frameworks/react/stories/snippet/derive-snippet.ts';
import { readStoryFile } from '../../src/frameworks/react/stories/story-file.ts';

export const fileWith = (stories, meta = '') => `import { useState, use } from 'react';
import { fn } from 'storybook/test';
import { useArgs } from 'storybook/preview-api';
import type { Meta } from '@storybook/react-vite';
import { Chip, Tone, shared } from './kit';

const meta = { component: Chip, ${meta} } satisfies Meta;
export default meta;

${stories}`;

/** The snippet of the story `A`. */
export const snippetOf = (code) =>
  deriveSnippet(readStoryFile({ name: 'a.stories.tsx', code }), 'A', true)();
