import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { messageOf } from '../../../../shared/ipc/errors';
import type { BlockReason } from '../../../../shared/ipc/preview';
import { usePageState } from '../../../commands/dispatch';
import { showError } from '../../../stores/messages/toasts';
import { blockAt } from '../../../stores/review/insight';
import { doubtsOf, holds, type Shown } from '../../../stores/review/shown';
import { chosenReading, readBlockAs } from '../../../stores/review/verdicts';
import { Button } from '../../../ui/Button';
import { describeLines } from '../../../wording';
import { BLOCK_NAMES, ruleOf, titleOf, toneOf } from '../naming';
import type { Spot } from './pane';

const MARGIN = 8;
/** The card starts this far left of the pointer, so that moving straight down enters it. */
const OVERHANG = 24;
/** Below this certainty, the engine's judgement is shown as a close call. */
const CLOSE_CALL = 0.7;

interface LineCardProps {
  shown: Shown;
  spot: Spot;
  takesFocus: boolean;
  onClose(): void;
}

/** Says why a line is treated as it is, and lets the reviewer overrule that. */
export function LineCard({ shown, spot, takesFocus, onClose }: LineCardProps): ReactNode {
  const card = useRef<HTMLDivElement>(null);
  const [answer, setAnswer] = useState<{ block?: BlockReason; problem?: string }>();
  const line = spot.lines.start;
  const change = shown.changes[spot.change];
  const tone = change && toneOf(change);
  const isRemoved = change && change.output.start === change.output.end;

  useEffect(() => {
    blockAt(shown, line).then(
      (block) => setAnswer({ block }),
      (error) => setAnswer({ problem: messageOf(error) }),
    );
  }, [shown, line]);
  useLayoutEffect(() => {
    const { style, offsetWidth, offsetHeight } = card.current!;
    const fitsBelow = spot.bottom + offsetHeight + MARGIN <= innerHeight;
    style.left = `${Math.max(MARGIN, Math.min(spot.x - OVERHANG, innerWidth - offsetWidth - MARGIN))}px`;
    style.top = `${fitsBelow ? spot.bottom : Math.max(0, spot.top - offsetHeight)}px`;
    if (takesFocus) (card.current!.querySelector('button') ?? card.current!).focus();
  }, [spot, answer, takesFocus]);

  const block = tone === 'edit' ? undefined : answer?.block;
  const isBlank = shown.sourceLines[line]?.trim() === '';
  return (
    <div ref={card} className="line-card" role="group" aria-label="About this line" tabIndex={-1}>
      {change && (
        <p>
          <span className={`badge kind-${tone}`}>{titleOf(change, shown)}</span>{' '}
          <span className="muted">{ruleOf(change)}</span>
        </p>
      )}
      {doubtsOf(shown)
        .filter((doubt) => holds(spot.lines, doubt.line - 1))
        .map(({ message }, index) => (
          <p key={index} className="tone-warning">
            <b>Doubt:</b> {message}
          </p>
        ))}
      {block && !isRemoved && <BlockFacts {...{ shown, block, line, onClose }} />}
      {!block && !change && (
        <p className="muted">
          {answer?.problem ?? (!answer ? 'Looking…' : isBlank ? 'A blank line.' : 'It stays as it is.')}
        </p>
      )}
    </div>
  );
}

function BlockFacts(props: Pick<LineCardProps, 'shown' | 'onClose'> & { block: BlockReason; line: number }): ReactNode {
  const { shown, block, line, onClose } = props;
  const chosen = chosenReading(shown.choices, line);
  const other = (chosen ? chosen === 'prose' : block.isProse) ? 'layout' : 'prose';
  const canChoose = usePageState((state) => state.enabled.includes(other === 'prose' ? 'makeProse' : 'makeLayout'));
  return (
    <>
      <p>
        <b>{BLOCK_NAMES[block.kind]}</b> <span className="muted">{describeLines(block.source)}</span>
        <br />
        {block.reason}. {block.certainty < CLOSE_CALL && 'This was a close call.'}
      </p>
      <div className="row">
        <span className="muted spacer">
          {chosen ? `You made it ${chosen}.` : block.isProse ? 'Prose may be re-wrapped.' : 'Layout keeps its lines.'}
        </span>
        {canChoose && (
          <Button
            onClick={() => {
              onClose();
              readBlockAs(other, line).catch(showError);
            }}
          >
            Make it {other}
          </Button>
        )}
      </div>
    </>
  );
}
