import { createChain } from './chain';
import type { ScreenRow } from './document';
import type { CleanOptions } from './options';
import { coloursOf } from './text/colours';
import { IS_REMOVED, textOf } from './text/line';

/** A capture as its caller saw it: the codes obeyed, and the prompts still in. */
export function readScreen(input: Uint8Array, options: CleanOptions): ScreenRow[] {
  const rows: ScreenRow[] = [];
  const chain = createChain(
    { ...options, keepCodes: false },
    ({ charset }) => ({
      take(line) {
        if (line.flags & IS_REMOVED) return;
        const colours = line.colours && { colours: coloursOf(line, charset) };
        rows.push({ source: line.source, text: textOf(line, charset), ...colours });
      },
      end: () => {},
    }),
    { wantsColours: true },
  );
  chain.push(input);
  chain.end();
  return rows;
}
