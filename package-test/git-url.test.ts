import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { appWith } from './support/install.ts';
import { CHECKOUT, npm, run } from './support/run.ts';

test('installed from a git URL, it builds the library and the command', async () => {
  // A repository of its own, so that uncommitted work is tested and the checkout's is untouched.
  const repository = join(inject('scratch'), 'component-workshop.git');
  const git = (...args: string[]): Promise<string> =>
    run(CHECKOUT, 'git', `--git-dir=${repository}`, '--work-tree=.', ...args);
  await run(CHECKOUT, 'git', 'init', '--bare', repository);
  await git('add', '--all');
  await git('-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test');

  const app = await appWith(`git+${pathToFileURL(repository)}`, 'react', 'react-dom');
  const script = `
    import { readFileSync } from 'node:fs';
    import { toItems } from 'component-workshop';
    const css = readFileSync(new URL(import.meta.resolve('component-workshop/styles.css')));
    console.log(toItems([{ id: 1, content: 'One' }])[0].state, css.includes('--cw-color-accent'));`;
  expect(await run(app, process.execPath, '--input-type=module', '-e', script)).toMatch(
    /^EMPTY .*true/,
  );
  const help = await npm(app, 'exec', '--no', '--', 'component-workshop', '--help');
  expect(help).toMatch(/component-workshop[^]*\bcheck\b[^]*\breview\b/);
});
