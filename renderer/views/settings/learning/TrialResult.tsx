import './learning.css';
import { TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { RuleTrial } from '../../../../shared/engine';
import { revealSourceLine } from '../../../stores/review/open-capture';
import { Button } from '../../../ui/Button';
import { Notice } from '../../../ui/Notice';
import { VirtualList } from '../../../ui/VirtualList';
import { counted } from '../../../wording';
import type { Answer } from './use-answer';

const ROW_HEIGHT = 24;

/** How often a rule matches in the open capture, and every line that it takes. */
export function TrialResult({ trial: { result, error, pending } }: { trial: Answer<RuleTrial> }): ReactNode {
  const [onlyDoubtful, setOnlyDoubtful] = useState(false);
  if (error && !pending) return <Notice tone="danger">{error}</Notice>;
  if (!result) return pending && <output className="muted">Trying the rule…</output>;

  const { matches, taken } = result;
  const doubtful = taken.filter(({ looksLikeText }) => looksLikeText);
  const filter = doubtful.length < taken.length && (
    <Button onClick={() => setOnlyDoubtful(!onlyDoubtful)}>
      {onlyDoubtful ? 'Show all' : doubtful.length === 1 ? 'Show only that' : 'Show only these'}
    </Button>
  );
  return (
    <div className="trial" aria-busy={pending}>
      <output>
        {matches === 0
          ? 'No match in the open file.'
          : `Matches ${counted(matches, 'time')}, and removes this from ${counted(taken.length, 'line')}:`}
      </output>
      {doubtful.length > 0 && (
        <Notice tone="warning" actions={filter}>
          {counted(doubtful.length, 'line')} {doubtful.length === 1 ? 'looks' : 'look'} like real text.
        </Notice>
      )}
      {taken.length > 0 && <TakenLines lines={onlyDoubtful && doubtful.length > 0 ? doubtful : taken} />}
    </div>
  );
}

function TakenLines({ lines }: { lines: RuleTrial['taken'] }): ReactNode {
  const [selectedLine, setSelectedLine] = useState(-1);
  function select(index: number): void {
    const { line } = lines[index]!;
    setSelectedLine(line);
    revealSourceLine(line);
  }
  return (
    <VirtualList
      className="taken-lines"
      label="Lines that the rule takes"
      items={lines}
      rowHeight={ROW_HEIGHT}
      selected={lines.findIndex(({ line }) => line === selectedLine)}
      onSelect={select}
    >
      {({ line, text, looksLikeText }) => (
        <>
          <span className="taken-number">{line + 1}</span>
          {text.trim() === '' ? (
            <i className="muted">blank line</i>
          ) : (
            <code className="truncate spacer" title={text}>
              {text}
            </code>
          )}
          {looksLikeText && (
            <TriangleAlert className="rule-warning" aria-hidden={false} aria-label="Looks like real text" />
          )}
        </>
      )}
    </VirtualList>
  );
}
