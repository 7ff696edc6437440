import { getJestConfig } from '@storybook/test-runner';
import process from 'node:process';

const config = getJestConfig();

export default {
  ...config,
  testEnvironmentOptions: {
    'jest-playwright': {
      ...config.testEnvironmentOptions['jest-playwright'],
      launchOptions: JSON.parse(process.env.LAUNCH_OPTIONS),
    },
  },
};
