import * as z from 'zod';
import type { ProjectBranches } from '../contract/source.ts';

const BRANCH = z.object({
  line: z.int(),
  component: z.string(),
  condition: z.string(),
  parent: z.int().optional(),
  name: z.string().optional(),
  uses: z.array(z.string()),
  isWaived: z.literal(true).optional(),
});

const FILE = z.object({
  version: z.literal(1),
  entries: z.array(z.string()),
  files: z.record(
    z.string(),
    z.object({ imports: z.array(z.string()), branches: z.array(BRANCH) }),
  ),
});

/** What the Vite plugin wrote into a build, unless this is something else. */
export const branchesIn = (data: unknown): ProjectBranches | undefined => FILE.safeParse(data).data;
