import { createContext, useContext } from 'react';
import type { CheckReport } from '../model.ts';

export interface ReportContextValue {
  report: CheckReport;
  /** The address that links to stories start with. */
  storybook: string;
  /** The mode that the filter asks for, or empty. */
  mode: string;
}

export const ReportContext = createContext<ReportContextValue | null>(null);

export function useReport(): ReportContextValue {
  const value = useContext(ReportContext);
  if (!value) throw new Error('This component belongs inside <Report>.');
  return value;
}
