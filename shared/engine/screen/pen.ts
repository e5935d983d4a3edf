import type { Pen } from '../document';
import type { Command } from './parser';

const STYLES: Record<number, Pen> = {
  1: { bold: true },
  3: { italic: true },
  4: { underline: true },
  7: { inverse: true },
  22: { bold: undefined },
  23: { italic: undefined },
  24: { underline: undefined },
  27: { inverse: undefined },
  39: { foreground: undefined },
  49: { background: undefined },
};
for (let colour = 0; colour < 8; colour++) {
  STYLES[30 + colour] = { foreground: colour };
  STYLES[40 + colour] = { background: colour };
  STYLES[90 + colour] = { foreground: colour + 8 };
  STYLES[100 + colour] = { background: colour + 8 };
}

const RESET = 0;
const EXTENDED: Record<number, 'foreground' | 'background'> = { 38: 'foreground', 48: 'background' };
const BY_INDEX = 5;

/** The pen after a "select graphic rendition". The default pen is undefined. */
export function penAfter(old: Pen | undefined, { parameters, parameterCount }: Command): Pen | undefined {
  let pen: Pen = { ...old };
  const values = Array.from(parameters.subarray(0, parameterCount));
  for (let value = values.shift(); value !== undefined; value = values.shift()) {
    const side = EXTENDED[value];
    if (value === RESET) pen = {};
    else if (!side) Object.assign(pen, STYLES[value]);
    else if (values.shift() === BY_INDEX) pen[side] = (values.shift() ?? 0) % 256;
    else pen[side] = `#${[0, 1, 2].map(() => ((values.shift() ?? 0) % 256).toString(16).padStart(2, '0')).join('')}`;
  }
  const set = Object.entries(pen).filter(([, value]) => value !== undefined);
  return set.length > 0 ? Object.fromEntries(set) : undefined;
}
