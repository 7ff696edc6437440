// A run writes to a draft folder. Only a finished draft replaces the last output.
import fs from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { save, readJson, filesIn, asJson, isFile } from '../../lib/files.ts';
import { hashOf } from '../../lib/hash.ts';
import { withLock } from '../../lib/lock.ts';
import { messageOf } from '../../lib/text.ts';

/** Lists what the tool wrote, which is all that it will ever remove. */
const MANIFEST = 'workshop-files.json';
const LONGEST_NAME = 120;

/** The name itself where every file system and address takes it, or else its start and a hash. */
export function fileName(name: string): string {
  if (/^[a-z\d][a-z\d._-]*$/.test(name) && name.length <= LONGEST_NAME) return name;
  const start = name
    .toLowerCase()
    .replace(/[^a-z\d.-]+/g, '-')
    .replace(/^[.-]+/, '');
  return `${start.slice(0, 80)}_${hashOf(name)}`;
}

export const isInside = (file: unknown): file is string =>
  typeof file === 'string' && !isAbsolute(file) && !file.split(/[\\/]/).includes('..');

function writtenFiles(out: string): string[] {
  const list = join(out, MANIFEST);
  return isFile(list) ? [readJson(list)].flat().filter(isInside) : [];
}

/** Without what earlier runs have written, to whichever folder. */
export function withoutOutputs(files: string[]): string[] {
  const folders = files.filter((file) => basename(file) === MANIFEST).map(dirname);
  const written = new Set(
    folders.flatMap((out) => [MANIFEST, ...writtenFiles(out)].map((file) => join(out, file))),
  );
  return files.filter((file) => !written.has(file));
}

function assertOwn(out: string, files: string[]): void {
  const own = new Set(writtenFiles(out));
  const foreign = files.find((file) => !own.has(file) && fs.existsSync(join(out, file)));
  if (foreign) {
    throw new Error(
      `${join(out, foreign)} was not written by this tool, and would be replaced. Move it, or choose another folder with --out.`,
    );
  }
}

/** Refuses, before any work is done, a folder that the output could not go to. */
export async function assertWritable(out: string | undefined, files: string[]): Promise<void> {
  if (out === undefined) return;
  let existing = resolve(out);
  while (!fs.existsSync(existing)) existing = dirname(existing);
  if (!fs.statSync(existing).isDirectory())
    throw new Error(`${existing} is a file. Give --out a folder.`);
  try {
    fs.accessSync(existing, fs.constants.W_OK);
  } catch {
    throw new Error(`${existing} cannot be written to. Choose another folder with --out.`);
  }
  if (fs.existsSync(out)) await withLock(join(out, MANIFEST), () => assertOwn(out, files));
}

/** It is synchronous, so no signal leaves half of an output. */
function replaceOutput(draft: string, out: string): void {
  const files = filesIn(draft);
  const earlier = writtenFiles(out);
  assertOwn(out, files);
  // Whatever can fail, such as a full disk, does so in the copy. The renames stay within one disk.
  const beside = join(out, `.draft-${process.pid}`);
  try {
    fs.cpSync(draft, beside, { recursive: true });
    save(beside, MANIFEST, asJson(files));
    for (const file of files) fs.mkdirSync(dirname(join(out, file)), { recursive: true });
    // A run that is killed from here on leaves no file that the list lacks.
    save(out, MANIFEST, asJson([...earlier, ...files]));
    for (const file of [...files, MANIFEST]) fs.renameSync(join(beside, file), join(out, file));
  } catch (error) {
    throw new Error(`${out} could not be written. ${messageOf(error)}`);
  } finally {
    fs.rmSync(beside, { recursive: true, force: true });
  }
  const kept = new Set(files);
  const stale = earlier.filter((file) => !kept.has(file));
  for (const file of stale) fs.rmSync(join(out, file), { force: true });
  for (const folder of new Set(stale.map((file) => dirname(join(out, file))))) {
    if (fs.existsSync(folder) && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
  }
}

/** Puts the draft in place of the last output, once no other run is doing so. */
export function publish(draft: string, out: string): Promise<void> {
  return withLock(join(out, MANIFEST), () => replaceOutput(draft, out));
}
