import { ArrowDown, ArrowUp } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Comparison } from '../../../shared/ipc/run';
import { useRun } from '../../stores/run/store';
import { Button, IconButton } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { VirtualList } from '../../ui/VirtualList';
import { counted } from '../../wording';
import { spellOut } from '../../control-codes';

const ROW_HEIGHT = 16;

/** The numbers of the lines that stand side by side, from 0. */
interface Row {
  before?: number;
  after?: number;
  differs: boolean;
}

function layOut({ original, saved, hunks }: Comparison): {
  before: string[];
  after: string[];
  rows: Row[];
  stops: number[];
} {
  const [before, after] = [original.text.split('\n'), saved.text.split('\n')];
  const rows: Row[] = [];
  const stops: number[] = [];
  let [old, now] = [0, 0];
  const addUpTo = (oldEnd: number, nowEnd: number, differs: boolean): void => {
    while (old < oldEnd || now < nowEnd) {
      rows.push({ before: old < oldEnd ? old++ : undefined, after: now < nowEnd ? now++ : undefined, differs });
    }
  };
  for (const { source, output } of hunks) {
    addUpTo(source.start, output.start, false);
    stops.push(rows.length);
    addUpTo(source.end, output.end, true);
  }
  // Each text ends in a line end, which starts no line.
  addUpTo(before.length - 1, after.length - 1, false);
  return { before, after, rows, stops };
}

/** A saved file beside its original, as both are on disk. */
export function CompareDialog({ comparison }: { comparison: Comparison & { name: string } }): ReactNode {
  const { before, after, rows, stops } = useMemo(() => layOut(comparison), [comparison]);
  const [selected, setSelected] = useState(stops[0] ?? -1);
  const close = (): void => useRun.setState({ comparison: undefined });
  const next = stops.find((stop) => stop > selected) ?? stops[0];
  const previous = stops.findLast((stop) => stop < selected) ?? stops.at(-1);
  const side = (lines: string[], line: number | undefined, kind: string | false): ReactNode => (
    <div className={`compare-side ${(line === undefined ? 'compare-gap' : kind) || ''}`}>
      <span className="compare-number">{line !== undefined && line + 1}</span>
      <span className="compare-text">{line !== undefined && spellOut(lines[line]!)}</span>
    </div>
  );

  return (
    <Dialog
      title={`${comparison.name} and its original`}
      size="wide"
      onClose={close}
      actions={
        <>
          <IconButton
            icon={ArrowUp}
            label="Previous difference"
            disabled={stops.length === 0}
            onClick={() => setSelected(previous!)}
          />
          <IconButton
            icon={ArrowDown}
            label="Next difference"
            disabled={stops.length === 0}
            onClick={() => setSelected(next!)}
          />
          <p className="spacer muted">
            {stops.length === 0 ? 'The two hold the same text.' : counted(stops.length, 'difference')}
          </p>
          <Button variant="primary" onClick={close}>
            Done
          </Button>
        </>
      }
    >
      <div className="compare-heads">
        {(['original', 'saved'] as const).map((which) => (
          <p key={which} className="truncate" title={comparison[which].path}>
            <b>{which === 'saved' ? 'Saved' : 'Original'}</b> <span className="muted">{comparison[which].path}</span>
          </p>
        ))}
      </div>
      <VirtualList
        label="Lines"
        className="list-framed spacer compare mono"
        items={rows}
        rowHeight={ROW_HEIGHT}
        selected={selected}
        onSelect={setSelected}
        takesFocus
      >
        {(row) => (
          <>
            {side(before, row.before, row.differs && 'compare-before')}
            {side(after, row.after, row.differs && 'compare-after')}
          </>
        )}
      </VirtualList>
    </Dialog>
  );
}
