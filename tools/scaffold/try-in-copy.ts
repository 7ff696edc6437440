// In a copy of the project: a scaffolded component must pass every check, and a state that is
// added to it with no story must fail the type check in its stories file.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { command } from '../../workshop/command.ts';
import { withScratch } from '../../workshop/run.ts';
import { messageOf } from '../../workshop/text.ts';

// On Windows `npm` is a batch file, so the script behind it is run.
const NPM = process.env.npm_execpath;
if (!NPM) throw new Error('npm_execpath is not set. Use `npm run test:scaffold`.');

async function copyProject(copy: string): Promise<void> {
  const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  // Git still lists a file that has been deleted but not staged.
  const paths = (await command('git', list, {})).split('\0').filter(existsSync);
  for (const path of [...paths, 'node_modules']) {
    cpSync(path, join(copy, path), { recursive: true, verbatimSymlinks: true });
  }
}

await withScratch(async (copy) => {
  const npm = (...args: string[]): Promise<string> =>
    command(process.execPath, [NPM, '--silent', ...args], { cwd: copy, env: { CI: 'true' } });
  const folders = ['src/scaffold-trial', 'stories/scaffold-trial'];

  await copyProject(copy);
  await npm('run', 'new', '--', 'ScaffoldTrial');
  console.log(await npm('test', '--', 'ScaffoldTrial', 'stories/catalogue', 'stories/conformance'));
  await npm('exec', '--', 'eslint', '--max-warnings', '0', ...folders);
  await npm('exec', '--', 'prettier', '--check', ...folders, 'src/index.ts', 'src/styles');
  await npm('run', 'typecheck');

  const component = join(copy, 'src/scaffold-trial/ScaffoldTrial.tsx');
  const source = readFileSync(component, 'utf8');
  writeFileSync(component, source.replace("= 'off' | 'on';", "= 'off' | 'on' | 'unseen';"));
  const errors = await npm('run', 'typecheck').catch(messageOf);
  if (!/ScaffoldTrial\.stories\.tsx.*\n?.*unseen/.test(errors))
    throw new Error(`A state with no story was not caught in the stories file.\n${errors}`);
  console.log('The scaffolded component passes, and its unseen state was caught.');
});
