import { STANDARD_INPUT, type Arguments } from './arguments';

/** The switches that choose an action. Of `--diff` and `--check` together, the first does. */
const LOOKING = ['diff', 'check', 'count', 'suggest', 'doubts', 'explain'] as const;

/** What a run does with each file. Only `clean` writes anything. */
export type Action = 'clean' | 'print' | (typeof LOOKING)[number];

export function actionOf(args: Arguments): Action {
  return LOOKING.find((flag) => args[flag]) ?? (args.stdout || args.names.includes(STANDARD_INPUT) ? 'print' : 'clean');
}

/** Standard output gets the files' own text, as they are read. */
export function printsText({ json }: Arguments, action: Action): boolean {
  return action === 'print' || action === 'diff' || (action === 'explain' && !json);
}
