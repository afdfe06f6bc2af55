import { startExample } from './start-example.client.ts';

for (const example of document.querySelectorAll<HTMLElement>('.vt-example:not(.vt-playground)')) {
  startExample(example);
}
