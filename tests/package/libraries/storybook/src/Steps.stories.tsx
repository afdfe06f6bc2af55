import preview from '../.storybook/preview';
import { Steps } from './Steps';

const meta = preview.meta({
  component: Steps,
  render: (args) => (
    <Steps {...args}>
      <Steps.Item label="Choose a port" />
    </Steps>
  ),
});

export const First = meta.story();

export const Later = First.extend({ args: { start: 3 } });
