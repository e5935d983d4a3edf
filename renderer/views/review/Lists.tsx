import { ChevronDown, ChevronUp, Undo2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Choice } from '../../../shared/engine/options';
import type { Doubt } from '../../../shared/engine/report';
import { reviewOf, useReviews } from '../../stores/review/choices';
import { goToStop, revealSourceLine, useCursor, type ListName } from '../../stores/review/cursor';
import { groupRemovedLines } from '../../stores/review/removed-lines';
import { doubtsOf, type Shown } from '../../stores/review/shown';
import { takeBack } from '../../stores/review/verdicts';
import { areListsOpen, setView, useShell } from '../../stores/window/store';
import { Button, IconButton } from '../../ui/Button';
import { Tabs } from '../../ui/Tabs';
import { VirtualList } from '../../ui/VirtualList';
import { describeLines, figure } from '../../wording';
import { spellOut } from '../../control-codes';
import { describeChoice, ruleOf, titleOf, toneOf } from './naming';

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
        { name: 'doubts', label: 'Doubts', count: figure(doubtsOf(shown).length) },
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
          {tab.name === 'doubts' && <Doubts shown={shown} />}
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
      {(change) => (
        <>
          <span className="list-place">{describeLines(change.source)}</span>
          <span className={`list-kind kind-${toneOf(change)}`}>{titleOf(change, shown)}</span>
          <Excerpt text={change.removed[0] ?? shown.outputLines.slice(change.output.start, change.output.end)[0]} />
          <span className="list-rule truncate">{ruleOf(change)}</span>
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
      {({ text, varies, changes }) => (
        <>
          <span className="list-times">{figure(changes.length)} ×</span>
          <span className="mono truncate list-text" title={text}>
            {spellOut(text)}
          </span>
          <span className="list-rule truncate">
            {varies && 'Numbers vary · '}
            {ruleOf(shown.changes[changes[0]!]!)}
          </span>
        </>
      )}
    </VirtualList>
  );
}

function Doubts({ shown }: { shown: Shown }): ReactNode {
  const doubts = doubtsOf(shown);
  const line = useCursor((cursor) => cursor.lines?.start);
  const [chosen, setChosen] = useState(-1);
  if (doubts.length === 0) return <p className="lists-note">Nothing in this file is in doubt.</p>;
  const isHere = (doubt: Doubt | undefined): boolean => doubt !== undefined && doubt.line - 1 === line;

  function visit(index: number): void {
    setChosen(index);
    revealSourceLine(doubts[index]!.line - 1);
  }

  // Several doubts can share a line.
  const selected =
    isHere(doubts[chosen]) || !doubts.some(isHere) ? Math.min(chosen, doubts.length - 1) : doubts.findIndex(isHere);
  return (
    <VirtualList label="Doubts" items={doubts} rowHeight={ROW_HEIGHT} selected={selected} onSelect={visit}>
      {({ line, message }) => (
        <>
          <span className="list-place">{describeLines({ start: line - 1, end: line })}</span>
          <span className="truncate spacer" title={message}>
            {spellOut(message)}
          </span>
        </>
      )}
    </VirtualList>
  );
}

function Choices({ choices }: { choices: readonly Choice[] }): ReactNode {
  if (choices.length === 0) {
    return (
      <p className="lists-note">
        Reject a change, select lines to keep or to wrap, or type in the result. Each choice is listed here.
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
            {choice.action === 'edit' && <Excerpt text={choice.text[0]} />}
          </Button>
          <Button variant="quiet" icon={Undo2} onClick={() => takeBack(index)}>
            Take back
          </Button>
        </li>
      ))}
    </ul>
  );
}
