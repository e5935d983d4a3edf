// From the flat stream of blocks to parts that nest. It holds only the part that may still grow.
import type { Block, LayoutKind, Prose } from '../document';
import { findHeads } from './message-heads';
import { isRule } from './shapes';
import type { Item, Layout, List, Message, Part, Row } from './parts';
import { visible } from './visible';

/** Memory is bounded by cutting a part, or the search for heads, after so many lines. */
const MAX_HELD_LINES = 2000;
/** An item that starts so much further right than the one before it is part of that one. */
const NESTING_STEP = 2;
/** Deeper quotes and lists are shown at this depth: there would be no room for their words. */
const MAX_DEPTH = 8;
/** A line that is shorter was ended on purpose, so the next follows it without a gap. */
const SHORT_LINE_LENGTH = 50;
/** The columns of these go on after a blank line. */
const SPANS_BLANKS: readonly LayoutKind[] = ['table', 'art', 'program', 'numbered', 'fragile', 'log'];

/** A line of layout, or a whole block of running text. */
interface Unit {
  block: Block;
  rows: Row[];
  blanksBefore: number;
}

export class Outline {
  /** Since the last blank line. */
  private units: Unit[] = [];
  private readonly parts: Part[] = [];
  private heldLines = 0;

  constructor(private readonly onPart: (part: Part) => void) {}

  add(block: Block): void {
    if (block.blanksBefore > 0) this.placeUnits();
    const rows = block.lines.map((line, at) => ({ text: visible(line), colours: block.colours?.[at] }));
    for (const [at, own] of (block.prose ? [rows] : rows.map((row) => [row])).entries()) {
      this.units.push({ block, rows: own, blanksBefore: at === 0 ? block.blanksBefore : 0 });
      if (this.units.length >= MAX_HELD_LINES) this.placeUnits();
    }
  }

  end(): void {
    this.placeUnits();
    this.release(0);
  }

  private placeUnits(): void {
    const { units } = this;
    this.units = [];
    let placed = 0;
    const placeUpTo = (end: number): void => {
      for (; placed < end; placed++) this.place(units[placed]!, units[placed + 1]);
    };
    for (const { start, end, message } of findHeads(units.map(soleLineOf))) {
      placeUpTo(start);
      this.placeHead(units.slice(start, (placed = end)), message);
    }
    placeUpTo(units.length);
  }

  private placeHead(units: readonly Unit[], message: Message): void {
    this.parts.push({ type: 'layout', kind: 'header', rows: units.flatMap((unit) => unit.rows), message });
    this.release(0);
  }

  private place(unit: Unit, next: Unit | undefined): void {
    const { block, rows } = unit;
    const title = soleLineOf(unit).trim();
    const isUnderlined = title !== '' && title.length < SHORT_LINE_LENGTH && next && isRule(soleLineOf(next));
    if (block.prose && !isUnderlined) addProse(this.parts, levelsOf(block.prose.leaders), block, block.prose);
    else addLayout(this.parts, unit);
    this.heldLines += rows.length;
    this.release(this.heldLines < MAX_HELD_LINES ? 1 : 0);
  }

  private release(kept: number): void {
    while (this.parts.length > kept) {
      this.onPart(this.parts.shift()!);
      this.heldLines = 0;
    }
  }
}

/** Its text if it is one line and no quote. Otherwise empty. */
function soleLineOf({ block, rows }: Unit): string {
  return rows.length === 1 && !block.prose?.leaders.length ? rows[0]!.text : '';
}

function addLayout(parts: Part[], { block, rows, blanksBefore }: Unit): void {
  const kind = block.prose ? 'layout' : (block.kind as LayoutKind);
  const last = parts.at(-1);
  if (last?.type !== 'layout' || (blanksBefore > 0 && !goesOn(last, block))) {
    parts.push({ type: 'layout', kind, rows });
    return;
  }
  for (let blank = 0; blank < blanksBefore; blank++) last.rows.push({ text: '' });
  last.rows.push(...rows);
}

function goesOn(layout: Layout, { kind, colours }: Block): boolean {
  if (colours && layout.rows.at(-1)?.colours) return true;
  return kind === layout.kind && SPANS_BLANKS.includes(layout.kind);
}

/** A label for each level of quoting. `JD>>` is what JD wrote, two levels deep. */
function levelsOf(leaders: readonly string[]): string[] {
  const levels = leaders.flatMap((leader) => {
    const name = visible(leader).trim().replace(/>+$/, '');
    const depth = Math.min(Math.max(leader.trim().length - name.length, 1), MAX_DEPTH);
    const label = /[\p{L}\p{N}]/u.test(name) ? name + (leader.includes('>') ? '>' : '') : '';
    return [...Array<string>(depth - 1).fill(''), label];
  });
  const deepest = levels.slice(MAX_DEPTH - 1);
  return deepest.length > 1 ? [...levels.slice(0, MAX_DEPTH - 1), deepest.filter(Boolean).join(' ')] : levels;
}

function addProse(parts: Part[], [label, ...deeper]: readonly string[], block: Block, prose: Prose): void {
  const last = parts.at(-1);
  if (label !== undefined) {
    if (prose.marker + prose.text + label + deeper.join('') === '') return;
    const quote = last?.type === 'quote' && last.label === label ? last : { type: 'quote' as const, label, parts: [] };
    if (quote !== last) parts.push(quote);
    return addProse(quote.parts, deeper, block, prose);
  }
  const [marker, text] = [visible(prose.marker).trim(), visible(prose.text).trim()];
  if (marker === '') {
    if (text === '') return;
    const followsOn = last?.type === 'paragraph' && block.blanksBefore === 0 && block.lines.length === 1;
    if (followsOn && last.lines.at(-1)!.length < SHORT_LINE_LENGTH) last.lines.push(text);
    else parts.push({ type: 'paragraph', lines: [text] });
  } else if (block.kind === 'hanging') {
    if (last?.type === 'terms') last.entries.push({ term: marker, text });
    else parts.push({ type: 'terms', entries: [{ term: marker, text }] });
  } else {
    const item = { marker, text, indent: prose.indent };
    if (last?.type === 'list' && belongsIn(last, item)) addItem(last, item, 1);
    else parts.push({ type: 'list', items: [item] });
  }
}

export function isNumbered({ marker }: Item): boolean {
  return marker.length > 1 && /[\p{L}\p{N}]/u.test(marker);
}

function isBelow(above: Item, item: Item): boolean {
  // Numbers may be aligned at their right end.
  const areAligned = item.indent + item.marker.length === above.indent + above.marker.length;
  return item.indent >= above.indent + NESTING_STEP && !(areAligned && isNumbered(item));
}

function belongsIn({ items }: List, item: Item): boolean {
  const above = items.at(-1)!;
  return isBelow(above, item) || isNumbered(above) === isNumbered(item);
}

function addItem(list: List, item: Item, depth: number): void {
  const above = list.items.at(-1);
  if (above && isBelow(above, item) && depth < MAX_DEPTH) {
    addItem((above.sublist ??= { type: 'list', items: [] }), item, depth + 1);
  } else {
    list.items.push(item);
  }
}
