// Checks rules, tries them on a capture, and finds new ones.
import * as v from 'valibot';
import { patternProblem, tryLine } from '../../../shared/engine';
import { captureBytes } from '../preview/captures';
import { handle } from '../bridge/ipc';
import { JobThread } from '../threads/job-thread';
import { wholeNumber } from '../schemas/basic';
import { cleanOptionsSchema } from '../schemas/options';
import { ruleSchema, serviceSchema } from '../schemas/settings';

export function handleRules(): void {
  // A thread of its own, so that a search for prompts never holds up a preview.
  const thread = new JobThread();
  const onCapture = [wholeNumber, cleanOptionsSchema] as const;

  handle('rules:check', v.strictTuple([v.array(v.string())]), (sources) => sources.map(patternProblem));
  handle('rules:try-line', v.strictTuple([serviceSchema, v.string()]), tryLine);
  handle('rules:suggest', v.strictTuple([...onCapture]), async (id, options) =>
    thread.run('suggestRules', await captureBytes(id), options),
  );
  handle('rules:propose', v.strictTuple([...onCapture, wholeNumber]), async (id, options, line) =>
    thread.run('proposeRule', await captureBytes(id), line, options),
  );
  handle('rules:try', v.strictTuple([...onCapture, serviceSchema, ruleSchema]), async (id, options, service, rule) =>
    thread.run('tryRule', await captureBytes(id), service, rule, options),
  );
}
