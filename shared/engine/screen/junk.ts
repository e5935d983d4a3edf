import { HIGH_BIT, NUL } from '../text/bytes';
import { countKinds, startsStrayRun } from '../text/controls';
import type { Line } from '../text/line';
import { IAC, telnetCommandEnd } from '../text/telnet';

/** Colour schemes and word processors use a control code or two. Only noise and binary data use more. */
const MIN_KINDS = 3;
const MIN_NUL_RUNS = 3;

/** Whether a line holds binary data or a burst of noise, whose bytes only look like codes. */
export function isJunk({ bytes, start, end }: Line): boolean {
  let kinds = 0;
  let nulRuns = 0;
  let seen = 0;
  for (let at = start; at < end; at++) {
    if (bytes[at] === IAC) at = Math.max(at, telnetCommandEnd(bytes, at, end, false) - 1);
    else if (!startsStrayRun(bytes, at, start)) seen |= bytes[at]!;
    else if (bytes[at] === NUL) nulRuns++;
    else kinds |= 1 << bytes[at]!;
  }
  if (kinds === 0) return nulRuns >= MIN_NUL_RUNS && seen >= HIGH_BIT;
  const count = countKinds(kinds) + Math.min(nulRuns, MIN_KINDS - 1);
  return count >= (nulRuns > 0 || seen >= HIGH_BIT ? MIN_KINDS : 2 * MIN_KINDS);
}
