import { ArrowDown, ArrowUp, ChevronDown, Redo2, Undo2, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Change, Summary } from '../../../shared/engine/report';
import { canRun } from '../../commands/dispatch';
import { useOptions } from '../../stores/options/store';
import { redoChoice, reviewOf, undoChoice, useReviews } from '../../stores/review/choices';
import { rejectKind, stopCount, useCursor } from '../../stores/review/cursor';
import type { Shown } from '../../stores/review/preview';
import { Button, IconButton } from '../../ui/Button';
import { below, Menu, type Point } from '../../ui/Popover';
import { describeLines, figure, KIND_NAMES, KINDS } from '../../wording';
import { CommandButton } from '../commands/CommandButton';

/** Steps through the changes, says what each is, and takes the reviewer's verdict. */
export function ChangeBar({ shown }: { shown: Shown }): ReactNode {
  const { stop, lines, hasSelection } = useCursor();
  const { past, future } = useReviews((reviews) => reviewOf(shown.id, reviews));
  const width = useOptions((state) => state.settings.width);
  const { outcome } = shown;
  const [change, longLine] = [shown.changes[stop], shown.longLines[stop]];
  const noun = outcome.status === 'counted' ? 'long line' : 'change';
  const selection = hasSelection && outcome.status !== 'counted' ? lines : undefined;

  return (
    <div className="bar change-bar" role="group" aria-label={`Current ${noun}`}>
      <CommandButton command="previousChange" icon={ArrowUp} iconOnly={`Previous ${noun}`} />
      <CommandButton command="nextChange" icon={ArrowDown} iconOnly={`Next ${noun}`} />
      <div className="change-facts" aria-live="polite">
        {selection ? (
          <span className="truncate">{describeLines(selection)} selected</span>
        ) : (
          <>
            {stop >= 0 && <span className="change-number">{`${figure(stop + 1)} of ${figure(stopCount(shown))}`}</span>}
            {change && <ChangeFacts change={change} />}
            {longLine && (
              <span className="muted truncate">{`Line ${figure(longLine.line + 1)} is ${longLine.width} columns wide`}</span>
            )}
            {stop < 0 && <span className="muted truncate">{describeNothing(outcome, width)}</span>}
          </>
        )}
      </div>
      {outcome.status !== 'counted' && (
        <>
          {selection && <CommandButton command="keepLines">Keep as is</CommandButton>}
          {selection && <CommandButton command="wrapLines">Wrap these</CommandButton>}
          {!selection && change && <RejectButtons counts={outcome.summary.counts} />}
          <span className="divider" />
          <IconButton
            icon={Undo2}
            label="Undo choice"
            aria-disabled={past.length === 0}
            onClick={() => undoChoice(shown.id)}
          />
          <IconButton
            icon={Redo2}
            label="Redo choice"
            aria-disabled={future.length === 0}
            onClick={() => redoChoice(shown.id)}
          />
        </>
      )}
    </div>
  );
}

function ChangeFacts({ change }: { change: Change }): ReactNode {
  return (
    <>
      <span className={`badge kind-${change.kind}`}>{KINDS[change.kind].one}</span>
      <span className="muted truncate" title={change.rule}>
        {change.rule} · {describeLines(change.source)}
      </span>
    </>
  );
}

function RejectButtons({ counts }: Pick<Summary, 'counts'>): ReactNode {
  const [menuAt, setMenuAt] = useState<Point>();
  const items = KIND_NAMES.filter((kind) => counts[kind] > 0).map((kind) => ({
    label: `Reject all ${KINDS[kind].all}`,
    note: figure(counts[kind]),
    disabled: !canRun('rejectKind'),
    run: () => rejectKind(kind),
  }));
  return (
    <div className="split-button">
      <CommandButton command="reject" icon={X}>
        Reject
      </CommandButton>
      <Button
        icon={ChevronDown}
        aria-label="Reject all of a kind"
        title="Reject all of a kind"
        aria-haspopup="menu"
        onClick={(event) => setMenuAt(below(event))}
      />
      {menuAt && (
        <Menu label="Reject all of a kind" at={menuAt} groups={[items]} onClose={() => setMenuAt(undefined)} />
      )}
    </div>
  );
}

function describeNothing({ status }: Shown['outcome'], width: number): string {
  if (status === 'counted') return `No line is over ${width} columns`;
  return status === 'changed' ? 'Only the encoding changes, to UTF-8' : 'Nothing to change';
}
