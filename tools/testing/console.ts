import { vi } from 'vitest';

/** Runs `work`, and throws if it logged an error or a warning. */
export async function withQuietConsole<Result>(work: () => Promise<Result>): Promise<Result> {
  const logged: string[] = [];
  const spies = (['error', 'warn'] as const).map((level) =>
    vi.spyOn(console, level).mockImplementation((...parts: unknown[]) => {
      logged.push(`console.${level}: ${parts.map(String).join(' ')}`);
    }),
  );
  try {
    const result = await work();
    if (logged.length > 0) throw new Error(`It logged to the console.\n${logged.join('\n')}`);
    return result;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
