// `--explain`: what each block of a file was taken for, and why.
import { createCleaner, type Block } from '../../shared/engine';
import { outcomeOfSummary } from '../../shared/runs/report';
import { stdout } from './output';
import type { Viewer } from './viewers';
import { nameOf, printable, printableLine } from './wording';

/** A block without its text. Its lines are those of the input, from 1. */
export interface Verdict extends Pick<Block, 'kind' | 'reason' | 'certainty'> {
  firstLine: number;
  lastLine: number;
}

function verdictOf({ kind, reason, certainty, source }: Block): Verdict {
  return { firstLine: source.start + 1, lastLine: source.end, kind, reason, certainty };
}

function viewerOf(onBlock: (path: string, block: Block) => void): Viewer {
  return async ({ path, options }, read) => {
    const cleaner = createCleaner(options, { write: () => {}, block: (block) => onBlock(path, block) });
    await read(cleaner);
    return outcomeOfSummary(cleaner.end());
  };
}

export const printBlocks: Viewer = viewerOf((path, block) => {
  const { firstLine, lastLine, kind, reason, certainty } = verdictOf(block);
  const place = `${nameOf(path)}:${firstLine}${lastLine > firstLine ? `-${lastLine}` : ''}`;
  const sureness = certainty < 1 ? ` (${Math.floor(certainty * 100)}% sure)` : '';
  const heading = stdout.paint('bold', `${place}: ${kind}: ${printable(reason)}${sureness}`);
  stdout.line([heading, ...block.lines.map((line) => `\t${printableLine(line)}`)].join('\n'));
});

/** For the JSON report: puts each file's verdicts under its path. */
export function gatherBlocks(verdicts: Map<string, Verdict[]>): Viewer {
  return viewerOf((path, block) => {
    if (!verdicts.get(path)?.push(verdictOf(block))) verdicts.set(path, [verdictOf(block)]);
  });
}
