import type { WorkshopConfig } from './workshop/index.ts';

export default {
  strict: true,
  modes: [
    { name: 'light', label: 'Light' },
    { name: 'dark', label: 'Dark', globals: { theme: 'dark' } },
    { name: 'narrow', label: '320 px', viewport: { width: 320 } },
    { name: 'rtl', label: 'Right to left', globals: { direction: 'rtl' } },
    { name: 'forced-colors', label: 'Forced colours', media: { 'forced-colors': 'active' } },
  ],
} satisfies WorkshopConfig;
