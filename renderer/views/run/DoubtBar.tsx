import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { keyLabel } from '../../commands/keys';
import { doubtsIn } from '../../stores/queue/states';
import { useQueue } from '../../stores/queue/store';
import { usePreview } from '../../stores/review/preview';
import { goToDoubt, indexOfDoubt, useDoubt } from '../../stores/run/doubts';
import { Button } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { counted, figure } from '../../wording';
import { CommandButton } from '../commands/CommandButton';

/** Says what the doubt at hand is, and leads to the next. */
export function DoubtBar(): ReactNode {
  const file = useQueue((queue) => queue.current);
  const doubts = useQueue(({ current, lastForecasts }) => doubtsIn(current && lastForecasts.get(current.id)));
  const hasDiff = usePreview((preview) => preview.shown !== undefined);
  const at = useDoubt(({ id, doubt }) => (id === file?.id ? doubt : undefined));
  if (!file || !hasDiff || doubts.length === 0) return null;

  const exact = indexOfDoubt(doubts, at);
  const index =
    exact >= 0
      ? exact
      : Math.max(
          0,
          doubts.findIndex(({ line }) => line >= (at?.line ?? 0)),
        );
  const doubt = doubts[index]!;
  // Until one has been gone to, the diff shows some other place.
  const place =
    exact >= 0 ? `Doubt ${index + 1} of ${figure(doubts.length)}` : `${counted(doubts.length, 'doubt')} here, the next`;
  const heading = doubts.length > 1 ? place : 'Doubt';
  const actions = (
    <>
      <Button variant="quiet" title="Show this line" onClick={() => goToDoubt(file, doubt)}>
        {exact >= 0 ? 'Line' : 'Show line'} {figure(doubt.line)}
      </Button>
      <CommandButton command="previousDoubt" icon={ChevronUp} iconOnly />
      <CommandButton command="nextDoubt" aria-label="Next doubt" icon={ChevronDown}>
        <span className="doubt-next">Next doubt</span> <kbd aria-hidden>{keyLabel('nextDoubt')}</kbd>
      </CommandButton>
    </>
  );
  return (
    <div className="doubt-bar" role="group" aria-label="Doubt">
      <Notice banner tone="warning" actions={actions}>
        <p title={doubt.message}>
          <b>{heading}:</b> {doubt.message}
        </p>
      </Notice>
    </div>
  );
}
