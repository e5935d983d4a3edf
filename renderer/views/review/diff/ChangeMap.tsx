import { useEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { revealSourceLine } from '../../../stores/review/cursor';
import { doubtsOf, type Shown } from '../../../stores/review/shown';
import { figure } from '../../../wording';
import { toneOf, type Tone } from '../naming';
import { diffView, useRowMoves } from './view';

/** The map waits this long for the lines to come to rest, so that it never holds up a key. */
const REST_MS = 120;
/** With more changes than this, Monaco is asked for only so many places: that is still several a pixel. */
const MAX_SAMPLES = 3000;
const MIN_HEIGHT = 2;
const DOUBT_HEIGHT = 4;
/** Where each tone's strip starts, and its width. Re-wrapping is so common that it would bury the others. */
const LANES: Record<Tone, [number, number]> = {
  wrap: [1, 4],
  edit: [1, 10],
  blanks: [6, 5],
  codes: [6, 5],
  pause: [6, 5],
};

interface Drawing {
  strips: { tone: Tone; path: string }[];
  doubts: { top: number; line: number; message: string }[];
}

/** Beside the scrollbar: where in the file the changes and the doubts are. The lists give the same to the keyboard. */
export function ChangeMap({ shown }: { shown: Shown }): ReactNode {
  const map = useRef<SVGSVGElement>(null);
  const moves = useRowMoves();
  const [drawing, setDrawing] = useState<Drawing>();
  useEffect(() => {
    const timer = setTimeout(() => setDrawing(draw(shown, map.current!.clientHeight)), REST_MS);
    return () => clearTimeout(timer);
  }, [shown, moves]);

  function jump({ target, currentTarget, clientY }: MouseEvent<SVGElement>): void {
    const { line } = (target as SVGElement).dataset;
    const { top, height } = currentTarget.getBoundingClientRect();
    if (line) revealSourceLine(Number(line) - 1);
    else diffView().scrollToDepth((clientY - top) / height);
  }

  return (
    <svg ref={map} className="change-map" aria-hidden onClick={jump}>
      {drawing?.strips.map(({ tone, path }) => (
        <path key={tone} className={`kind-${tone}`} d={path} />
      ))}
      {drawing?.doubts.map(({ top, line, message }) => (
        <rect key={top} className="map-doubt" y={top} width="100%" height={DOUBT_HEIGHT} data-line={line}>
          <title>{`Line ${figure(line)}: ${message}`}</title>
        </rect>
      ))}
    </svg>
  );
}

function draw(shown: Shown, height: number): Drawing {
  const linesPerSample = shown.changes.length > MAX_SAMPLES ? shown.sourceLines.length / MAX_SAMPLES : 1;
  const tops: number[] = [];
  const topOf = (line: number): number => {
    const sample = Math.floor(line / linesPerSample);
    return (tops[sample] ??= Math.min(
      Math.round(diffView().depthOf(Math.ceil(sample * linesPerSample)) * height),
      height - MIN_HEIGHT,
    ));
  };
  const runs = new Map<Tone, { top: number; bottom: number }[]>(Object.keys(LANES).map((tone) => [tone as Tone, []]));
  const add = (tone: Tone, start: number, end: number): void => {
    const list = runs.get(tone)!;
    const [last, top] = [list.at(-1), topOf(start)];
    const bottom = Math.max(topOf(end), top + MIN_HEIGHT);
    if (last && top <= last.bottom) last.bottom = Math.max(last.bottom, bottom);
    else list.push({ top, bottom });
  };
  for (const change of shown.changes) add(toneOf(change), change.source.start, change.source.end);
  for (const { line } of shown.longLines) add('blanks', line, line + 1);

  const strips = [...runs].map(([tone, list]) => {
    const [left, width] = LANES[tone];
    return { tone, path: list.map(({ top, bottom }) => `M${left} ${top}h${width}V${bottom}H${left}Z`).join('') };
  });
  const doubts = doubtsOf(shown).map(({ line, message }) => ({ top: topOf(line - 1), line, message }));
  return {
    strips: strips.filter(({ path }) => path !== ''),
    doubts: doubts.filter(({ top }, index) => top !== doubts[index - 1]?.top),
  };
}
