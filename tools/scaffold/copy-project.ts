// Copies the project as it is now, with its packages, into the folder that is given.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';

const [, , copy] = process.argv;
if (!copy) throw new Error('Give the folder to copy into.');

const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
// Git still lists a file that has been deleted but not staged.
const paths = execFileSync('git', list, { encoding: 'utf8' }).split('\0').filter(existsSync);
for (const path of [...paths, 'node_modules']) {
  cpSync(path, join(copy, path), { recursive: true, verbatimSymlinks: true });
}
