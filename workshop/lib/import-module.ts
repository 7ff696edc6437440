/** The exports of a TypeScript or JavaScript file, in either module system. */
export async function importModule(path: string): Promise<Record<string, unknown>> {
  const { createJiti } = await import('jiti');
  const options = { fsCache: false, moduleCache: false, interopDefault: false };
  return createJiti(import.meta.url, options).import(path);
}
