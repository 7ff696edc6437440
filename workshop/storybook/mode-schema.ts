import * as z from 'zod';

const length = z.int().min(1).max(10_000).optional();

export const MODE = z.strictObject({
  name: z
    .string()
    .regex(/^[\p{L}\p{N}][\p{L}\p{N} _-]*$/u, 'Use letters, digits and hyphens')
    .refine(
      (name) => name !== 'hover' && name !== 'focus',
      'The review keeps this name for itself',
    ),
  label: z.string().optional(),
  globals: z.record(z.string(), z.json('A global must be plain JSON')).optional(),
  viewport: z.strictObject({ width: length, height: length }).optional(),
  media: z
    .strictObject({
      'prefers-color-scheme': z.enum(['light', 'dark']),
      'prefers-reduced-motion': z.enum(['reduce', 'no-preference']),
      'prefers-contrast': z.enum(['more', 'less', 'no-preference']),
      'forced-colors': z.enum(['active', 'none']),
      type: z.enum(['screen', 'print']),
    })
    .partial()
    .optional(),
});
