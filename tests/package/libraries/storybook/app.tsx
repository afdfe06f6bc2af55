// Renders each story as Storybook itself composes it, and each snippet that the test has copied here.
import { composeStories, composeStory } from '@storybook/react-vite';
import { createRoot } from 'react-dom/client';
import './.storybook/preview';
import * as buttons from './src/Button.stories';
import { First, Later } from './src/Steps.stories';

const snippets = import.meta.glob('./copied/*.tsx', { eager: true, import: 'default' });
const parts = {
  ...composeStories(buttons),
  First: First.Component,
  Later: composeStory(Later.input, Later.meta.input),
  ...snippets,
};

createRoot(document.querySelector('#app')).render(
  Object.entries(parts).map(([name, Part]) => (
    <section key={name} title={name}>
      <Part />
    </section>
  )),
);
