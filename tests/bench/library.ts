import { times } from './corpus.ts';

export const chipFolder = (index) => `components/chip-${index}`;

export const chipSource = (
  index,
  { label = '', note = 'How many there are.' } = {},
) => `import type { ComponentProps } from 'react';

interface Props extends ComponentProps<'span'> {
  /** ${note} */
  count?: number;
  /** How loud it is. */
  tone?: 'plain' | 'loud';
}

export const Chip${index} = ({ count = 0, tone = 'plain', children, ...rest }: Props) => (
  <span className={'chip-${index} ' + tone} data-count={count} {...rest}>
    {children}${label}
  </span>
);
`;

const library = (count, documents) =>
  times(count, (index) =>
    [['chip.tsx', chipSource(index)], ...documents(`Chip${index}`)].map(([file, text]) => [
      `${chipFolder(index)}/${file}`,
      text,
    ]),
  ).flat();

/** React components, each with a page that has five examples and a prop table. */
export const libraryWithExamples = (count) =>
  library(count, (name) => [
    ...times(5, (example) => [
      `examples/e${example}.tsx`,
      `import { ${name} } from '../chip.tsx';\n\nexport default () => <${name} count={${example}}>Paid</${name}>;\n`,
    ]),
    [
      'index.mdx',
      [
        `# ${name}`,
        ...times(5, (example) => `<Example name="e${example}" />`),
        `<PropTable from="./chip.tsx" name="${name}" />\n`,
      ].join('\n\n'),
    ],
  ]);

/** The same components, each with five stories and Storybook's automatic page. */
export const libraryWithStories = (count) =>
  library(count, (name) => [
    [
      'chip.stories.tsx',
      [
        `import { ${name} } from './chip.tsx';`,
        `export default { title: '${name}', component: ${name}, tags: ['autodocs'] };`,
        ...times(
          5,
          (story) => `export const E${story} = { args: { count: ${story}, children: 'Paid' } };`,
        ),
      ].join('\n\n'),
    ],
  ]);
