// A built Storybook has no server to ask, so it shows the report that was put in its folder.
import type { CheckReport, Picture, ReportedStory } from '../../node.ts';
import { byId, type PanelState } from './store.ts';

export const REPORT_FOLDER = 'check-report/';

function located<Each extends Picture>(picture: Each | undefined): Each | undefined {
  return picture && { ...picture, file: REPORT_FOLDER + picture.file };
}

function withPicturesLocated(story: ReportedStory): ReportedStory {
  const findings = story.findings.map((finding) => ({
    ...finding,
    picture: located(finding.picture),
    pictureWithoutFocus: located(finding.pictureWithoutFocus),
  }));
  return { ...story, findings, tabStops: located(story.tabStops) };
}

export async function loadPublishedReport(): Promise<Partial<PanelState>> {
  const file = `${REPORT_FOLDER}report.json`;
  try {
    const response = await fetch(file, { cache: 'no-cache' });
    // Some hosts answer with their front page for a file that they do not have.
    const isPage = response.headers.get('content-type')?.includes('html');
    if (response.status === 404 || (response.ok && isPage))
      return { source: { kind: 'no-report' } };
    if (!response.ok) throw new Error(`The server answers ${response.status}.`);
    const report: Partial<CheckReport> | null = await response.json();
    if (report?.version !== 1 || !report.outcome || !report.stories)
      throw new Error('It is not from this version of component-workshop.');
    const results = report.stories.map((story) => ({
      story: withPicturesLocated(story),
      rules: report.rules ?? {},
      isOutdated: false,
    }));
    return { source: { kind: 'report' }, results: byId(results) };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return { source: { kind: 'no-report', problem: `${file} cannot be read. ${cause}` } };
  }
}
