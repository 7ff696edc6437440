import { count, differs, fullName, type Picture, type Review } from '../../review/model.ts';
import { decisionOn, hasLapsed, type Decision, type Verdicts } from './verdicts.ts';

/** Escapes whatever Markdown would read as more than text, in a line or at the start of one. */
function plain(text: string): string {
  return text
    .replace(/[\\`*_[\]<>&|~#$]/g, '\\$&')
    .replace(/^(\s*)([-+=])/gm, '$1\\$2')
    .replace(/^(\s*\d+)([.)])/gm, '$1\\$2');
}

function section(title: string, items: string[]): string[] {
  return items.length > 0 ? [`### ${title}`, items.join('\n')] : [];
}

function item(name: string, note = ''): string {
  const lines = note.trim() ? plain(note.trim()).split('\n') : [];
  return [`- ${plain(name)}`, ...lines.map((line) => `  > ${line}`)].join('\n');
}

/** The sign-off as a comment for a pull request. */
export function toMarkdown({ base, pictures, failures }: Review, verdicts: Verdicts): string {
  const having = (decision: Decision | null): Picture[] =>
    pictures.filter((picture) => decisionOn(picture, verdicts[picture.id]) === decision);
  const line = (picture: Picture): string => {
    const verdict = verdicts[picture.id];
    const remarks = [
      ...(differs(picture) ? [picture.status] : []),
      ...(hasLapsed(picture, verdict) ? ['an earlier verdict has lapsed'] : []),
    ];
    const name = fullName(picture) + (remarks.length > 0 ? ` (${remarks.join('; ')})` : '');
    return item(name, verdict?.note);
  };

  const [approved, rejected, open] = [having('approved'), having('needs-change'), having(null)];
  const noted = open.filter(({ id }) => verdicts[id]?.note.trim());
  const against = base ? `, compared with ${plain(base.ref)} (${base.commit.slice(0, 7)})` : '';
  const failed = failures.map(({ component, story }) => item(`${component}, ${story}`));
  return `${[
    '## Design review',
    `${count(pictures.length, 'picture')}${against}: ${approved.length} approved, ` +
      `${rejected.length} in need of change, ${open.length} not reviewed.`,
    ...section('Failed stories', failed),
    ...section('Needs change', rejected.map(line)),
    ...section('Notes with no verdict', noted.map(line)),
    ...section('Approved', approved.map(line)),
  ].join('\n\n')}\n`;
}
