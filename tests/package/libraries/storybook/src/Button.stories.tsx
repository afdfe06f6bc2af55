import type { Meta, StoryObj } from '@storybook/react-vite';
import { useArgs } from 'storybook/preview-api';
import { fn } from 'storybook/test';
import Anchor from './anchor.svg?react';
import { Button } from './Button';

const meta = {
  component: Button,
  args: { children: 'Book', onClick: fn() },
  argTypes: { icon: { mapping: { anchor: <Anchor /> } }, title: { if: { arg: 'disabled' } } },
  decorators: [
    (Story) => (
      <p>
        <Story />
      </p>
    ),
  ],
} satisfies Meta<typeof Button>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Loud: Story = { args: { tone: 'loud', title: 'Sold out' } };

export const WithIcon: Story = {
  args: { ...Loud.args, icon: 'anchor', disabled: true },
  parameters: { frame: { size: 'large' } },
  decorators: [(story) => <em>{story()}</em>],
};

export const Toggle: Story = {
  render: function Render(args) {
    const [{ tone }, updateArgs] = useArgs();
    return <Button {...args} onClick={() => updateArgs({ tone: tone ? undefined : 'loud' })} />;
  },
};
