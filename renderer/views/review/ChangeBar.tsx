import { ArrowDown, ArrowUp, ChevronDown, Redo2, Undo2, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Change } from '../../../shared/engine/report';
import { canRun } from '../../commands/dispatch';
import { useOptions } from '../../stores/options/store';
import { redoChoice, reviewOf, undoChoice, useReviews } from '../../stores/review/choices';
import { stopCount, useCursor } from '../../stores/review/cursor';
import { isHandEdit } from '../../stores/review/hand-edits';
import type { Shown } from '../../stores/review/shown';
import { rejectKind, travel } from '../../stores/review/verdicts';
import { Button, IconButton } from '../../ui/Button';
import { below, Menu, type MenuItem, type Point } from '../../ui/Popover';
import { describeLines, figure, KIND_NAMES, KINDS } from '../../wording';
import { CommandButton } from '../commands/CommandButton';
import { ruleOf, titleOf, toneOf } from './naming';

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
            {change && <ChangeFacts change={change} shown={shown} />}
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
          {!selection && change && <RejectButtons changes={shown.changes} />}
          <span className="divider" />
          <IconButton
            icon={Undo2}
            label="Undo choice"
            aria-disabled={past.length === 0}
            onClick={() => travel(shown.id, undoChoice)}
          />
          <IconButton
            icon={Redo2}
            label="Redo choice"
            aria-disabled={future.length === 0}
            onClick={() => travel(shown.id, redoChoice)}
          />
        </>
      )}
    </div>
  );
}

function ChangeFacts({ change, shown }: { change: Change; shown: Shown }): ReactNode {
  const facts = `${ruleOf(change)} · ${describeLines(change.source)}`;
  return (
    <>
      <span className={`badge truncate kind-${toneOf(change)}`}>{titleOf(change, shown)}</span>
      <span className="muted truncate change-rule" title={facts}>
        {facts}
      </span>
    </>
  );
}

function kindItems(changes: readonly Change[]): MenuItem[] {
  return KIND_NAMES.flatMap((kind) => {
    const { length } = changes.filter((change) => change.kind === kind && !isHandEdit(change));
    const label = `Reject all ${KINDS[kind].all}`;
    return length > 0 ? { label, note: figure(length), disabled: !canRun('reject'), run: () => rejectKind(kind) } : [];
  });
}

function RejectButtons({ changes }: Pick<Shown, 'changes'>): ReactNode {
  const [menuAt, setMenuAt] = useState<Point>();
  return (
    <div className="split-button">
      <CommandButton command="reject" icon={X} aria-label="Reject">
        <span className="reject-label">Reject</span>
      </CommandButton>
      <Button
        icon={ChevronDown}
        aria-label="Reject all of a kind"
        title="Reject all of a kind"
        aria-haspopup="menu"
        disabled={changes.every(isHandEdit)}
        onClick={(event) => setMenuAt(below(event))}
      />
      {menuAt && (
        <Menu
          label="Reject all of a kind"
          at={menuAt}
          groups={[kindItems(changes)]}
          onClose={() => setMenuAt(undefined)}
        />
      )}
    </div>
  );
}

function describeNothing({ status }: Shown['outcome'], width: number): string {
  if (status === 'counted') return `No line is over ${width} columns`;
  return status === 'changed' ? 'Only the encoding changes, to UTF-8' : 'Nothing to change';
}
