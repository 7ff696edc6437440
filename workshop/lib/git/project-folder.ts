import { relative, sep } from 'node:path';
import { isWithin } from '../files.ts';
import { gitIn } from './git.ts';

/** The way from the top of the repository to a project, which is empty if that is the top. */
export async function folderInRepository(project: string): Promise<string> {
  try {
    return (await gitIn(project)('rev-parse', '--show-prefix')).replace(/\/$/, '');
  } catch {
    // On an image with no git, GitHub's checkout brings only the files.
    const top = process.env.GITHUB_WORKSPACE;
    return top && isWithin(top, project) ? relative(top, project).replaceAll(sep, '/') : '';
  }
}
