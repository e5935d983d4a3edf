import type { Change } from '../../../shared/engine/report';

/** Removed lines that differ only in their numbers. */
export interface RemovedGroup {
  text: string;
  varies: boolean;
  /** The index of the change, for each line. */
  changes: number[];
}

/** The rarest come first: a prompt repeats, so text that was removed by mistake stands out at the top. */
export function groupRemovedLines(changes: readonly Change[]): RemovedGroup[] {
  const groups = new Map<string, RemovedGroup>();
  changes.forEach(({ removed }, index) => {
    for (const text of removed.map((line) => line.trim()).filter(Boolean)) {
      const shape = text.replace(/\d+/g, '0');
      const group = groups.get(shape) ?? { text, varies: false, changes: [] };
      group.varies ||= text !== group.text;
      group.changes.push(index);
      groups.set(shape, group);
    }
  });
  return [...groups.values()].sort((a, b) => a.changes.length - b.changes.length);
}
