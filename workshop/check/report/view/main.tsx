import { createRoot } from 'react-dom/client';
import type { CheckReport } from '../model.ts';
import { Report } from './Report.tsx';
import { RuleHelpContext } from './RuleExplanation.tsx';
import './report.css';

const report: CheckReport = JSON.parse(document.getElementById('report')?.textContent ?? '');

createRoot(document.getElementById('page') ?? document.body).render(
  <RuleHelpContext value={report.rules}>
    <Report report={report} />
  </RuleHelpContext>,
);
