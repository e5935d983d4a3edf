import type { ReactNode } from 'react';
import { useDialogs } from '../../stores/messages/dialogs';
import { useRun } from '../../stores/run/store';
import { CompareDialog } from './CompareDialog';
import { DestinationDialog } from './Destination';
import { ExportDialog } from './ExportDialog';
import { FaultDialog } from './FaultDialog';
import { SummaryDialog } from './SummaryDialog';
import { UndoneDialog } from './UndoneDialog';

export function RunDialogs(): ReactNode {
  const summary = useRun((run) => run.summary);
  const undone = useRun((run) => run.undone);
  const comparison = useRun((run) => run.comparison);
  const answerDestination = useRun((run) => run.answerDestination);
  const isExporting = useDialogs((dialogs) => dialogs.open === 'export');
  return (
    <>
      {answerDestination && <DestinationDialog answer={answerDestination} />}
      {comparison && <CompareDialog comparison={comparison} />}
      {isExporting && <ExportDialog />}
      <FaultDialog />
      {summary && <SummaryDialog summary={summary} />}
      {undone && <UndoneDialog report={undone} />}
    </>
  );
}
