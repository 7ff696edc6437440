// What a file is for, as far as its path tells.
import { basename, relative, sep } from 'node:path';

const SCRIPT = /\.[cm]?[jt]sx?$/;
/** The last two hold markup and a script as well. */
const STYLES = /\.(css|pcss|scss|sass|less|styl|vue|svelte)$/;

const BUILD_SETTINGS = [
  /\.config\.[\w.]+$/,
  /^\.[\w.-]*rc(\.\w+)?$/,
  /^\.env/,
  /^[jt]sconfig.*\.json$/,
  /^(package|angular|project|workshop-known)\.json$/,
  /[.-]lock(\.\w+|b)?$/,
];

const UNRELATED_NAMES = [
  /\.(test|spec|test-d|cy)\.\w+(\.snap)?$/,
  /^(LICEN[CS]E|CODEOWNERS|verdicts\.json)/,
  /^\.(gitignore|editorconfig|gitlab-ci\.yml)$/,
  /^\.?(eslint|prettier|stylelint|vitest|jest|playwright|cypress)(rc|ignore|\.config|\.workspace)/,
];

const UNRELATED_FOLDERS = ['.github', '.changeset', '.vscode', '.husky', '__tests__'];

export const isScript = (path: string): boolean => SCRIPT.test(path);
export const isProse = (path: string): boolean => /\.mdx?$/i.test(path);
export const hasStyles = (path: string): boolean => STYLES.test(path);

/** Tests, and the settings of tools that have no part in a build. */
export function isUnrelated(path: string, root: string): boolean {
  const folders = relative(root, path).split(sep);
  return (
    UNRELATED_NAMES.some((pattern) => pattern.test(basename(path))) ||
    UNRELATED_FOLDERS.some((folder) => folders.includes(folder))
  );
}

export function isBuildSetting(path: string, root: string): boolean {
  return BUILD_SETTINGS.some((pattern) => pattern.test(basename(path))) && !isUnrelated(path, root);
}
