import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { keyLabel } from '../../commands/keys';
import { doubtsIn } from '../../stores/queue/states';
import { useQueue } from '../../stores/queue/store';
import { usePreview } from '../../stores/review/preview';
import { goToDoubt, indexOfDoubt, useDoubt } from '../../stores/run/doubts';
import { Button } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { figure } from '../../wording';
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
  const actions = (
    <>
      <Button variant="quiet" title="Show this line" onClick={() => goToDoubt(file, doubt)}>
        Line {figure(doubt.line)}
      </Button>
      <CommandButton command="previousDoubt" icon={ChevronUp} iconOnly />
      <CommandButton command="nextDoubt" icon={ChevronDown}>
        Next doubt <kbd aria-hidden>{keyLabel('nextDoubt')}</kbd>
      </CommandButton>
    </>
  );
  return (
    <div className="doubt-bar" role="group" aria-label="Doubt">
      <Notice banner tone="warning" actions={actions}>
        <b>{doubts.length > 1 ? `Doubt ${index + 1} of ${figure(doubts.length)}` : 'Doubt'}:</b> {doubt.message}
      </Notice>
    </div>
  );
}
