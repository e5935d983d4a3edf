import { ByteBuffer, isBlank, SPACE } from '../text/bytes';
import type { Charset } from '../text/charset';
import type { Edit, Line } from '../text/line';
import { scanLine } from '../text/scan-line';

export interface Span {
  start: number;
  end: number;
}

/** The line without the spans, which are in order. No two words are glued together by it. */
export function cutOut(line: Line, spans: readonly Span[], edit: Edit, charset: Charset): Line {
  const { bytes, source } = line;
  if (spans.length === 1 && spans[0]!.start === line.start)
    return scanLine(bytes, spans[0]!.end, line.end, source, charset).replace(line, edit);

  const kept = new ByteBuffer(line.end - line.start + spans.length);
  const colours: NonNullable<Line['colours']>[number][] = [];
  let from = line.start;
  for (const span of [...spans, { start: line.end, end: line.end }]) {
    if (kept.length > 0 && from < span.start && !isBlank(kept.bytes[kept.length - 1]!) && !isBlank(bytes[from]!))
      kept.push(SPACE);
    const shift = kept.length - from;
    for (const { start, end, pen } of line.colours ?? []) {
      if (start < span.start && end > from)
        colours.push({ start: Math.max(start, from) + shift, end: Math.min(end, span.start) + shift, pen });
    }
    kept.append(bytes, from, span.start);
    from = span.end;
  }
  if (spans.at(-1)!.end >= line.textEnd) while (kept.length > 0 && isBlank(kept.bytes[kept.length - 1]!)) kept.length--;
  const shorter = scanLine(kept.view(), 0, kept.length, source, charset).replace(line, edit);
  if (line.colours) shorter.colours = colours;
  return shorter;
}
