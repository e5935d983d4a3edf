import { undoRun } from '../runs/undo';
import { EXIT } from './exit-status';
import { printUndoAsJson } from './json-report';
import { complain, stderr, stdout } from './output';
import { printRow } from './text-report';
import { counted } from './wording';

/** Returns the exit status. */
export async function undoLastRun(json: boolean): Promise<number> {
  const report = await undoRun();
  const files = report?.files ?? [];
  const restored = files.filter((file) => file.status === 'restored');
  for (const warning of report?.warnings ?? []) complain(warning);
  if (json) {
    printUndoAsJson(report);
  } else if (!report) {
    complain('There is no run to undo.');
  } else {
    for (const file of restored) printRow(stdout, 'green', file.removed ? 'removed' : 'restored', file.path);
    for (const file of files) if (file.status === 'failed') printRow(stderr, 'red', 'left', file.path, file.message);
    const left = files.length > restored.length ? `, ${files.length - restored.length} left alone` : '';
    const run = report.started ? `run of ${new Date(report.started).toLocaleString()}` : 'last run';
    const removed = restored.filter((file) => file.removed).length;
    const done = [`${counted(restored.length - removed, 'file')} restored`, `${counted(removed, 'result')} removed`];
    const told = removed === 0 ? done[0] : removed === restored.length ? done[1] : done.join(', ');
    stderr.line(`The ${run}: ${told}${left}.`);
  }
  return restored.length === files.length ? EXIT.done : EXIT.failed;
}
