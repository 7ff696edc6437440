import { defineConfig } from 'vitest/config';
import { browserProject, unitProject } from './workshop/checks/projects.ts';

export default defineConfig({
  test: {
    coverage: { provider: 'istanbul', include: ['src/**/*.{ts,tsx}'], exclude: ['**/*.test*'] },
    projects: [
      unitProject(['{src,stories,workshop}/**/*.test.ts'], ['{src,workshop}/**/*.test-d.ts']),
      browserProject(['stories/**/*.stories.tsx', '{stories,workshop}/**/*.test.tsx'], 'all'),
    ],
  },
});
