import { withoutControls } from '../../lib/text.ts';

/** A backslash in a URL would become part of the address. It ends where a link or image could start. */
const URL = String.raw`(?:https?://|\bwww\.)(?:(?!!\[|\[[^\]]*\]\()[^\s<>])+`;
const LINK = String.raw`(?<!!)\[[^[\]<>\n]*\]\(https?://(?:(?!!\[)[^\s<>])+\)`;

/** No backslash keeps GitHub from notifying `@name`, but a space of no width does. */
const escaped = (text: string): string =>
  text.replace(/[\\`*_[\]<>&|~#$]/g, '\\$&').replace(/(?<![a-z\d])@(?=\w)/gi, '@&#8203;');

function escapedAround(kept: string, text: string): string {
  return withoutControls(text.replace(/\r\n?/g, '\n'))
    .split(new RegExp(`(${kept})`))
    .map((part, at) => (at % 2 === 1 ? part : escaped(part)))
    .join('')
    .replace(/^(\s*)([-+=])/gm, '$1\\$2')
    .replace(/^(\s*\d+)([.)])/gm, '$1\\$2');
}

/** A story's name or error, as one line of Markdown that shows just that text. */
export function markdownText(text: string): string {
  return escapedAround(URL, text).replace(/\s*\n\s*/g, ' ');
}

/** A reviewer's note, which keeps its lines and its links, but shows no image. */
export function markdownNote(text: string): string {
  return escapedAround(`${LINK}|${URL}`, text);
}
