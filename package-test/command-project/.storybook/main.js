export default {
  framework: '@storybook/html-vite',
  stories: ['../*.stories.js'],
  addons: ['component-workshop/addon'],
};
