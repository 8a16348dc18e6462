import type { Job } from '../../kit/write-item.ts';
import { addToList } from '../../support/lists.ts';

export interface Card {
  readonly job: Job;
  /** The name of its file, where the heading does not give it. */
  readonly file?: string;
}

/**
 * A section for each group and, where there are several files, for each file.
 * Files of one gradient, as every .ggr is, share their folder's section.
 */
export function sectionsOf(jobs: readonly Job[]): Map<string, Card[]> {
  const sourceOf = (job: Job): string => job.origin?.source ?? '';
  const bySource = new Map<string, Job[]>();
  for (const job of jobs) addToList(bySource, sourceOf(job), job);
  const sections = new Map<string, Card[]>();
  for (const job of jobs) {
    const path = bySource.size > 1 ? sourceOf(job).split('/') : [];
    const file = bySource.get(sourceOf(job))?.length === 1 ? path.pop() : undefined;
    const place = path.length > 0 ? [path.join('/')] : [];
    addToList(sections, [...place, ...job.gradient.group].join(' › '), { job, file });
  }
  return sections;
}
