import { createChain } from './chain';
import type { CleanOptions } from './options';
import type { TextFormat } from './report';
import type { Line } from './text/line';

export interface LineCount {
  longLines: number;
  /** The width of the widest line. */
  longest: number;
  format: TextFormat;
}

export interface LineCounter {
  push(chunk: Uint8Array): void;
  end(): LineCount;
}

/** Counts the lines of a stream that are wider than the width, as a terminal shows them. Lines are numbered from 0. */
export function createLineCounter(
  options: CleanOptions,
  onLongLine?: (line: number, width: number) => void,
): LineCounter {
  let longLines = 0;
  let longest = 0;
  const take = (line: Line): void => {
    const width = line.isBlank ? 0 : line.width;
    longest = Math.max(longest, width);
    if (width <= options.width) return;
    longLines++;
    onLongLine?.(line.source, width);
  };
  const chain = createChain({ ...options, keepCodes: false }, () => ({ take, end: () => {} }));
  return {
    push: chain.push,
    end: () => {
      chain.end();
      return { longLines, longest, format: chain.reader.format };
    },
  };
}
