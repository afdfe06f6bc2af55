import addonThemes, { withThemeByClassName } from '@storybook/addon-themes';
import { definePreview } from '@storybook/react-vite';
import '../src/index.css';

export default definePreview({
  addons: [addonThemes()],
  parameters: { frame: { name: 'plain', size: 'small' } },
  decorators: [
    (Story, { parameters: { frame } }) => (
      <div data-frame={`${frame.name} ${frame.size}`}>
        <Story />
      </div>
    ),
    withThemeByClassName({ themes: { light: 'light', dark: 'dark' }, defaultTheme: 'light' }),
  ],
});
