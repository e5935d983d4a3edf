// Shows a pattern to people: as a line that it matches, with the parts that may vary marked.

export interface SamplePart {
  text: string;
  varies: boolean;
}

/** Flags, a group's start, a class, a quotation, an escape, a count, or any other character. */
const PIECE = new RegExp(
  [
    /\(\?[a-zA-Z-]+\)/,
    /\((?:\?P?<\w+>|\?[a-zA-Z-]*:)?/,
    /\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]/,
    /\\Q.*?(?:\\E|$)/,
    /\\x\{\w+\}|\\x\w\w|\\[pP](?:\{\^?\w+\}|\w)|\\./,
    /(?:[*+?]|\{\d+,?\d*\})\??/,
    /./,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gsu',
);
const REPEAT = /^(?:[*+?]|\{\d+,?\d*})\??$/;
const ANY_TEXT = '…';
const STAND_INS: Record<string, string> = { '\\d': '1', '\\s': ' ', '\\t': ' ', '\\w': 'x', '\\S': 'x' };
const MAX_SHOWN_REPEATS = 8;

/**
 * The parts of `line`, which the pattern matches, or without one of a line made up to suit.
 * `\d+ left` and `12 left` give `12`, which varies, and ` left`.
 */
export function sampleOf(source: string, line?: string): SamplePart[] {
  const madeUp = merged(readChoice(source.match(PIECE) ?? []));
  const parts = (line === undefined ? undefined : partsOfLine(madeUp, line)) ?? madeUp;
  // Spacing that varies is not worth a mark.
  const marked = parts.flatMap(({ text, varies }): SamplePart[] => {
    if (!varies) return [{ text, varies }];
    const [, lead = '', core = '', trail = ''] = /^(\s*)(.*?)(\s*)$/s.exec(text)!;
    return [lead, core, trail].map((piece, at) => ({ text: piece, varies: at === 1 }));
  });
  return merged(marked.filter(({ text }) => text !== ''));
}

/** Takes the pieces up to the end of their group. Of several choices the first is shown. */
function readChoice(pieces: string[]): SamplePart[] {
  const parts = readSequence(pieces);
  if (pieces[0] !== '|') return parts;
  while (pieces[0] === '|' && pieces.shift()) readSequence(pieces);
  return [{ text: textOf(parts), varies: true }];
}

function readSequence(pieces: string[]): SamplePart[] {
  const parts: SamplePart[] = [];
  while (pieces.length > 0 && pieces[0] !== '|' && pieces[0] !== ')') {
    const piece = pieces.shift()!;
    const atom = readAtom(piece, pieces);
    const repeat = REPEAT.test(pieces[0] ?? '') ? pieces.shift()! : undefined;
    parts.push(...(repeat ? [{ text: repeated(textOf(atom), repeat), varies: true }] : atom));
  }
  return parts;
}

function readAtom(piece: string, pieces: string[]): SamplePart[] {
  if (/^(?:\(\?.*\)|[$^]|\\[AbBz])$/.test(piece)) return [];
  if (piece.startsWith('(')) {
    const group = readChoice(pieces);
    pieces.shift();
    // The text that stays is no part of the prompt.
    return piece.includes('<text>') ? [] : group;
  }
  if (piece.startsWith('\\Q')) return [{ text: piece.replace(/^\\Q|\\E$/g, ''), varies: false }];
  const code = /^\\x\{?([\da-f]{1,5})}?$/i.exec(piece)?.[1];
  if (code) return [{ text: String.fromCodePoint(parseInt(code, 16)), varies: false }];
  if (/^\[[^^\\]]$/.test(piece)) return [{ text: piece[1]!, varies: false }];
  const first = piece.startsWith('[') && piece.length > 1 ? /^\[(\\.|.)/su.exec(piece)![1]! : piece;
  const isOpen = piece === '.' || /^\[(?:\^|\[:)/.test(piece) || /^\\[a-z]/i.test(first);
  return [
    { text: isOpen ? (STAND_INS[first] ?? ANY_TEXT) : first.replace(/^\\/, ''), varies: isOpen || first !== piece },
  ];
}

function repeated(text: string, repeat: string): string {
  if (text === ANY_TEXT) return text;
  const least = repeat.startsWith('+') ? 1 : Number(/\d+/.exec(repeat)?.[0] ?? 0);
  return text === '1' && repeat.startsWith('+') ? '12' : text.repeat(Math.min(least, MAX_SHOWN_REPEATS));
}

/** Finds the pattern's fixed parts in the line; what lies between them varies. */
function partsOfLine(pattern: SamplePart[], line: string): SamplePart[] | undefined {
  const parts: SamplePart[] = [];
  let from = 0;
  for (const { text } of pattern.filter(({ varies }) => !varies)) {
    const exact = line.indexOf(text, from);
    const at = exact >= 0 ? exact : line.toLowerCase().indexOf(text.toLowerCase().trimEnd(), from);
    if (at < 0) return undefined;
    parts.push({ text: line.slice(from, at), varies: true }, { text: line.slice(at, at + text.length), varies: false });
    from = at + text.length;
  }
  return [...parts, { text: line.slice(from), varies: true }];
}

const textOf = (parts: SamplePart[]): string => parts.map(({ text }) => text).join('');

function merged(parts: SamplePart[]): SamplePart[] {
  const runs: SamplePart[] = [];
  for (const part of parts) {
    if (runs.at(-1)?.varies === part.varies) runs.at(-1)!.text += part.text;
    else runs.push({ ...part });
  }
  return runs;
}
