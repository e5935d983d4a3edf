import type { ReactNode } from 'react';
import { useRun } from '../../stores/run/store';
import { FaultDialog } from './FaultDialog';
import { SummaryDialog } from './SummaryDialog';
import { UndoneDialog } from './UndoneDialog';

export function RunDialogs(): ReactNode {
  const summary = useRun((run) => run.summary);
  const undone = useRun((run) => run.undone);
  return (
    <>
      <FaultDialog />
      {summary && <SummaryDialog summary={summary} />}
      {undone && <UndoneDialog report={undone} />}
    </>
  );
}
