import { ChevronDown, ChevronUp, Undo2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Choice } from '../../../shared/engine/options';
import { reviewOf, useReviews } from '../../stores/review/choices';
import { goToStop, revealSourceLine, takeBack, useCursor, type ListName } from '../../stores/review/cursor';
import type { Shown } from '../../stores/review/preview';
import { groupRemovedLines } from '../../stores/review/removed-lines';
import { areListsOpen, setView, useShell } from '../../stores/window/store';
import { Button, IconButton } from '../../ui/Button';
import { Tabs } from '../../ui/Tabs';
import { VirtualList } from '../../ui/VirtualList';
import { describeLines, figure, KINDS } from '../../wording';
import { spellOut } from './diff/control-codes';

const ROW_HEIGHT = 26;
const EXCERPT_LENGTH = 200;

/** The tabs under the diff. */
export function Lists({ shown }: { shown: Shown }): ReactNode {
  const isCount = shown.outcome.status === 'counted';
  const isOpen = useShell(areListsOpen) || isCount;
  const chosenList = useCursor((cursor) => cursor.list);
  const choices = useReviews((reviews) => reviewOf(shown.id, reviews).choices);
  const removedCount = useMemo(() => shown.changes.reduce((sum, { removed }) => sum + removed.length, 0), [shown]);

  const tabs: { name: ListName; label: string; count: string }[] = isCount
    ? [{ name: 'changes', label: 'Long lines', count: figure(shown.longLines.length) }]
    : [
        { name: 'changes', label: 'Changes', count: figure(shown.changes.length) },
        { name: 'removed', label: 'Removed lines', count: figure(removedCount) },
        { name: 'choices', label: 'Your choices', count: figure(choices.length) },
      ];
  const tab = tabs.find(({ name }) => name === chosenList) ?? tabs[0]!;

  function open(list: ListName): void {
    useCursor.setState({ list });
    if (!isOpen) setView({ lists: 'open' });
  }

  return (
    <section className="lists" aria-label="Lists">
      <div className="lists-header">
        <Tabs label="Lists" tabs={tabs} selected={isOpen ? tab.name : undefined} onSelect={open} />
        {!isCount && (
          <IconButton
            icon={isOpen ? ChevronDown : ChevronUp}
            label={isOpen ? 'Hide the lists' : 'Show the lists'}
            onClick={() => setView({ lists: isOpen ? 'closed' : 'open' })}
          />
        )}
      </div>
      {isOpen && (
        <div className="lists-panel" role="tabpanel" aria-label={tab.label}>
          {tab.name === 'changes' && <Stops shown={shown} label={tab.label} />}
          {tab.name === 'removed' && <RemovedLines shown={shown} />}
          {tab.name === 'choices' && <Choices choices={choices} />}
        </div>
      )}
    </section>
  );
}

function Excerpt({ text = '' }: { text: string | undefined }): ReactNode {
  return <span className="mono truncate list-text">{spellOut(text.slice(0, EXCERPT_LENGTH).trim())}</span>;
}

/** The changes or, when counting, the long lines. */
function Stops({ shown, label }: { shown: Shown; label: string }): ReactNode {
  const stop = useCursor((cursor) => cursor.stop);
  const lines = shown.sourceLines;
  const list = { label, rowHeight: ROW_HEIGHT, selected: stop, onSelect: goToStop };
  if (stop < 0) return <p className="lists-note">There are none.</p>;
  if (shown.longLines.length > 0) {
    return (
      <VirtualList {...list} items={shown.longLines}>
        {({ line, width }) => (
          <>
            <span className="list-place">{describeLines({ start: line, end: line + 1 })}</span>
            <span className="badge kind-blanks">{figure(width)} columns</span>
            <Excerpt text={lines[line]} />
          </>
        )}
      </VirtualList>
    );
  }
  return (
    <VirtualList {...list} items={shown.changes}>
      {({ kind, rule, source, removed }) => (
        <>
          <span className="list-place">{describeLines(source)}</span>
          <span className={`list-kind kind-${kind}`}>{KINDS[kind].one}</span>
          <Excerpt text={removed[0] ?? lines[source.start]} />
          <span className="list-rule truncate">{rule}</span>
        </>
      )}
    </VirtualList>
  );
}

function RemovedLines({ shown }: { shown: Shown }): ReactNode {
  const groups = useMemo(() => groupRemovedLines(shown.changes), [shown]);
  const stop = useCursor((cursor) => cursor.stop);
  const [selected, setSelected] = useState(-1);
  if (groups.length === 0) return <p className="lists-note">No text is removed: only spacing and codes change.</p>;

  /** Chosen again, a row goes on to the next place where that line was. */
  function visit(index: number): void {
    const { changes } = groups[index]!;
    setSelected(index);
    goToStop((index === selected ? changes.find((change) => change > stop) : undefined) ?? changes[0]!);
  }

  return (
    <VirtualList label="Removed lines" items={groups} rowHeight={ROW_HEIGHT} selected={selected} onSelect={visit}>
      {({ text, varies, rule, changes }) => (
        <>
          <span className="list-times">{figure(changes.length)} ×</span>
          <span className="mono truncate list-text" title={text}>
            {spellOut(text)}
          </span>
          <span className="list-rule truncate">{varies ? `Numbers vary · ${rule}` : rule}</span>
        </>
      )}
    </VirtualList>
  );
}

function describeChoice(choice: Choice): string {
  if (choice.action !== 'reject') return choice.action === 'keep' ? 'Kept as they are' : 'Wrapped as running text';
  return choice.lines ? `Rejected: ${KINDS[choice.kind].one.toLowerCase()}` : `Rejected: all ${KINDS[choice.kind].all}`;
}

function Choices({ choices }: { choices: readonly Choice[] }): ReactNode {
  if (choices.length === 0) {
    return (
      <p className="lists-note">
        Reject a change, or select lines in the diff to keep or to wrap. Each choice is listed here.
      </p>
    );
  }
  return (
    <ul className="choices" aria-label="Your choices">
      {choices.map((choice, index) => (
        <li key={index}>
          <Button variant="quiet" className="choice" onClick={() => revealSourceLine(choice.lines?.start ?? 0)}>
            <span className="list-place">{choice.lines ? describeLines(choice.lines) : 'Whole file'}</span>
            {describeChoice(choice)}
          </Button>
          <Button variant="quiet" icon={Undo2} onClick={() => takeBack(index)}>
            Take back
          </Button>
        </li>
      ))}
    </ul>
  );
}
