// In a copy of the project: a scaffolded component must pass every check, and a state that is
// added to it with no story must fail the type check in its stories file.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { join, resolve } from 'node:path';
import { withScratch } from '../../workshop/lib/files.ts';
import { runProgram } from '../../workshop/lib/process.ts';
import { messageOf } from '../../workshop/lib/text.ts';

// On Windows `npm` is a batch file, so the script behind it is run.
const NPM = process.env.npm_execpath;
if (!NPM) throw new Error('npm_execpath is not set. Use `npm run test:scaffold`.');

async function copyProject(copy: string): Promise<void> {
  const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  // Git still lists a file that has been deleted but not staged.
  const paths = (await runProgram('git', list, {})).split('\0').filter(fs.existsSync);
  for (const path of paths) fs.cpSync(path, join(copy, path));

  // Linked package by package, so that the caches under node_modules are the copy's own.
  fs.mkdirSync(join(copy, 'node_modules'));
  const isPackage = (name: string): boolean => name === '.bin' || !name.startsWith('.');
  for (const name of fs.readdirSync('node_modules').filter(isPackage)) {
    fs.symlinkSync(resolve('node_modules', name), join(copy, 'node_modules', name), 'junction');
  }
}

await withScratch(async (copy) => {
  const npm = (...args: string[]): Promise<string> =>
    runProgram(process.execPath, [NPM, '--silent', ...args], { cwd: copy, env: { CI: 'true' } });
  const typecheck = (): Promise<string> => npm('exec', '--', 'tsc', '--incremental');
  const folders = ['src/scaffold-trial', 'stories/scaffold-trial'];

  await copyProject(copy);
  // This builds Storybook, and puts the new stories through every check.
  console.log(await npm('run', 'new', '--', 'ScaffoldTrial'));
  const snapshots = join(
    copy,
    'stories/scaffold-trial/__snapshots__/ScaffoldTrial.stories.tsx.snap',
  );
  assert.match(fs.readFileSync(snapshots, 'utf8'), /button[^]*button/);
  const tests = ['ScaffoldTrial', 'stories/catalogue', 'stories/conformance'];
  console.log(await npm('run', 'test:quick', '--', ...tests));
  await npm('exec', '--', 'eslint', '--max-warnings', '0', ...folders);
  await npm('exec', '--', 'prettier', '--check', ...folders, 'src/index.ts', 'src/styles');
  await typecheck();

  const component = join(copy, 'src/scaffold-trial/ScaffoldTrial.tsx');
  const source = fs.readFileSync(component, 'utf8');
  fs.writeFileSync(component, source.replace("= 'off' | 'on';", "= 'off' | 'on' | 'unseen';"));
  const errors = await typecheck().catch(messageOf);
  if (!/ScaffoldTrial\.stories\.tsx.*\n?.*unseen/.test(errors))
    throw new Error(`A state with no story was not caught in the stories file.\n${errors}`);
  console.log('The scaffolded component passes, and its unseen state was caught.');
});
