import type { ChangeKind, LineRange } from '../shared/engine/options';

export const KINDS: Record<ChangeKind, { one: string; all: string; noun: string }> = {
  pause: { one: 'Prompt removed', all: 'removed prompts', noun: 'prompt' },
  wrap: { one: 'Paragraph re-wrapped', all: 're-wrapped paragraphs', noun: 'paragraph' },
  codes: { one: 'Terminal codes obeyed', all: 'obeyed terminal codes', noun: 'code change' },
  blanks: { one: 'Blank lines cut', all: 'cut blank lines', noun: 'blank run' },
};

export const KIND_NAMES = Object.keys(KINDS) as ChangeKind[];

const FIGURES = new Intl.NumberFormat('en');

export function figure(count: number): string {
  return FIGURES.format(count);
}

/** `1 file`, `2,000 files`. */
export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `3 prompts, 5 paragraphs`. */
export function describeCounts(counts: Record<ChangeKind, number>): string {
  const parts = KIND_NAMES.filter((kind) => counts[kind] > 0).map((kind) => counted(counts[kind], KINDS[kind].noun));
  // The one change that is not counted.
  return parts.join(', ') || 'Converted to UTF-8';
}

/** Counted from 1, as the diff shows them. */
export function describeLines({ start, end }: LineRange): string {
  return end - start > 1 ? `Lines ${figure(start + 1)}–${figure(end)}` : `Line ${figure(start + 1)}`;
}

export function describeSize(bytes: number): string {
  if (bytes < 1024) return counted(bytes, 'byte');
  return bytes < 2 ** 20 ? `${Math.round(bytes / 1024)} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`;
}

export function baseName(path: string): string {
  return /([^\\/]+)[\\/]*$/.exec(path)?.[1] ?? path;
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf(baseName(path)));
}
