import { defineConfig } from 'vitest/config';
import { browserProject } from './workshop/checks/browser-project.ts';

export default defineConfig({
  test: {
    coverage: { provider: 'istanbul', include: ['src/**/*.{ts,tsx}'], exclude: ['**/*.test*'] },
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{src,stories,workshop,tools}/**/*.test.ts'],
          exclude: ['**/*.e2e.test.ts'],
          testTimeout: 60_000,
          isolate: false,
          typecheck: {
            enabled: true,
            include: ['{src,workshop}/**/*.test-d.ts'],
            tsconfig: 'tsconfig.type-tests.json',
          },
        },
      },
      browserProject(['stories/**/*.stories.tsx', '{stories,workshop}/**/*.test.tsx'], 'all'),
    ],
  },
});
