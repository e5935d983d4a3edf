// The questions of a run, as a terminal asks them.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { clean } from '../../shared/engine';
import type { CleanOptions } from '../../shared/engine/options';
import type { ConfirmAnswer, FaultAnswer } from '../../shared/runs/questions';
import type { Fault } from '../../shared/runs/report';
import { serviceChoices, serviceName, type Settings } from '../../shared/settings';
import { faultOf } from '../files/faults';
import { readWhole } from '../files/read';
import { StopSignal } from '../files/stop-signal';
import type { RunItem } from '../runs/plan';
import { readableDiff } from './diff';
import { stderr } from './output';
import { ProgressBar } from './progress-bar';
import { isAttended, type Choice, type Prompter } from './prompter';
import { nameOf, printable } from './wording';

const CONFIRM_CHOICES: readonly Choice<ConfirmAnswer | 'diff'>[] = [
  { key: 'y', label: 'yes', answer: 'yes' },
  { key: 'n', label: 'skip', answer: 'skip', also: ['no'] },
  { key: 'a', label: 'yes to the rest', answer: 'yes-rest', also: ['all'] },
  { key: 's', label: 'skip the rest', answer: 'skip-rest' },
  { key: 'd', label: 'diff', answer: 'diff' },
  { key: 'q', label: 'exit', answer: 'stop', also: ['quit'] },
];

const FAULT_CHOICES: readonly Choice<FaultAnswer>[] = [
  { key: 'r', label: 'retry', answer: 'retry' },
  { key: 's', label: 'skip', answer: 'skip' },
  { key: 'a', label: 'skip all like this', answer: 'skip-all' },
  { key: 'q', label: 'stop', answer: 'stop', also: ['quit'] },
];

const STOP_CHOICES: readonly Choice<boolean>[] = [
  { key: 'y', label: 'yes', answer: true },
  { key: 'n', label: 'no', answer: false },
];

/** SIGBREAK is Ctrl-Break on Windows, and never arrives elsewhere. */
const STOP_SIGNALS: readonly NodeJS.Signals[] = ['SIGTERM', 'SIGHUP', 'SIGBREAK'];

export class Dialogue {
  readonly bar = new ProgressBar();
  /** Stopped by a signal, or by the end of the answers; not by an answer of Exit or Stop. */
  interrupted = false;
  readonly signal = new StopSignal();
  private stopQuestion: Promise<void> | undefined;

  constructor(private readonly prompter: Prompter) {}

  /** Does the work with signals caught, so that it ends tidily. A run that saves asks before it stops. */
  async guard<Result>(saves: boolean, work: () => Promise<Result>): Promise<Result> {
    const stop = (): void => this.interrupt();
    const onCtrlC = (): void => {
      if (!saves || this.prompter.isAsking || this.signal.isStopped || !isAttended()) return stop();
      this.stopQuestion = this.askToStop();
    };
    // Others stay uncaught when nothing is being saved: they must be able to end a write to a pipe that nobody reads.
    const signals = saves ? STOP_SIGNALS : [];
    process.on('SIGINT', onCtrlC);
    for (const signal of signals) process.on(signal, stop);
    try {
      return await work();
    } finally {
      this.bar.erase();
      process.off('SIGINT', onCtrlC);
      for (const signal of signals) process.off(signal, stop);
    }
  }

  /** Holds the run while Ctrl-C's question is open. */
  async ready(): Promise<void> {
    // A Ctrl-C that came during synchronous work is only heard once the event loop has gone all the way round.
    await nextTurn();
    await nextTurn();
    await this.stopQuestion;
  }

  stop(): void {
    this.signal.stop();
  }

  async confirm(item: RunItem, options: CleanOptions): Promise<{ answer: ConfirmAnswer; expect?: string }> {
    let expect: string | undefined;
    for (;;) {
      const answer = await this.choose(`${stderr.paint('bold', nameOf(item.path))}?`, CONFIRM_CHOICES);
      if (answer !== 'diff') return { answer: answer ?? 'stop', expect };
      expect = await showDiff(item.path, options);
    }
  }

  async resolveFault(item: RunItem, fault: Fault): Promise<FaultAnswer> {
    this.bar.erase();
    stderr.line(`${stderr.paint('red', nameOf(item.path))}: ${printable(fault.message)}`);
    // The user agreed to the diff of other text, so a retry could never succeed.
    if (item.expect !== undefined && fault.reason === 'changed-on-disk') return 'skip';
    return (await this.choose('What now?', FAULT_CHOICES)) ?? 'stop';
  }

  /** The pick list, for settings that name no service. */
  async pickService(settings: Settings): Promise<string | undefined> {
    const names = serviceChoices(settings);
    stderr.line('Which service were these files captured from?');
    for (const [index, name] of names.entries()) stderr.line(`${String(index + 1).padStart(4)}  ${printable(name)}`);
    for (;;) {
      const typed = await this.prompter.askLine('Number or name [Auto]: ');
      if (typed === undefined) return undefined;
      const name = names[Number(typed) - 1] ?? serviceName(settings, typed || 'Auto');
      if (name !== undefined) return name;
      stderr.line(`Please answer with a number from 1 to ${names.length}, or a name.`);
    }
  }

  private async askToStop(): Promise<void> {
    if (await this.choose('\nStop the run?', STOP_CHOICES)) this.interrupt();
  }

  private async choose<Answer>(question: string, choices: readonly Choice<Answer>[]): Promise<Answer | undefined> {
    const answer = await this.bar.hiddenDuring(() => this.prompter.choose(question, choices));
    if (answer === undefined) this.interrupt();
    return answer;
  }

  private interrupt(): void {
    this.interrupted = true;
    this.prompter.close();
    this.stop();
  }
}

/** Returns the fingerprint of the text that the diff was made from. */
async function showDiff(path: string, options: CleanOptions): Promise<string | undefined> {
  try {
    const { bytes, fingerprint } = await readWhole(path);
    const result = clean(bytes, options);
    stderr.write(result.changed ? readableDiff(path, bytes, result, options, stderr) : 'It needs no change.\n');
    return fingerprint;
  } catch (error) {
    stderr.line(printable(faultOf(error).message));
    return undefined;
  }
}
