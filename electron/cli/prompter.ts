import { createInterface, type Interface } from 'node:readline';
import { isatty } from 'node:tty';
import { stderr } from './output';
import { printable } from './wording';

export interface Choice<Answer> {
  key: string;
  label: string;
  answer: Answer;
  /** Words that are taken as well as the key and the label. */
  also?: readonly string[];
}

/** Someone is there to see a question and answer it. */
export function isAttended(): boolean {
  return stderr.isTerminal && isatty(0);
}

/**
 * Asks on standard error and reads the answers from standard input, typed or piped. It reads whole lines: were each key
 * an answer, a typed "yes" would answer three questions.
 */
export class Prompter {
  private reader: Interface | undefined;
  private lines: AsyncIterator<string> | undefined;
  /** Answers that were piped in on one line, as in `echo yyn`. */
  private ahead: string[] = [];
  private closed = false;
  isAsking = false;

  /** Undefined at the end of the input, or once the prompter is closed. */
  async askLine(question: string): Promise<string | undefined> {
    if (this.closed) return undefined;
    stderr.write(question);
    this.isAsking = true;
    const line = this.ahead.shift() ?? (await this.readLine());
    this.isAsking = false;
    // A terminal has shown the answer already.
    if (line === undefined || !isAttended()) stderr.line(printable(line ?? ''));
    return line?.trim();
  }

  /** Asks until the answer is one of the choices. */
  async choose<Answer>(question: string, choices: readonly Choice<Answer>[]): Promise<Answer | undefined> {
    const menu = choices.map(({ key, label }) => `${stderr.paint('bold', key)} ${label}`).join(', ');
    const find = (typed: string): Choice<Answer> | undefined =>
      choices.find(({ key, label, also = [] }) => [key, label, ...also].includes(typed));
    for (;;) {
      const typed = (await this.askLine(`${question} [${menu}] `))?.toLowerCase();
      if (typed === undefined) return undefined;
      const choice = find(typed);
      if (choice) return choice.answer;
      const keys = [...typed.replace(/[\s,]/g, '')];
      if (keys.length > 1 && keys.every(find) && !isatty(0)) {
        this.ahead = keys.slice(1);
        return find(keys[0] as string)?.answer;
      }
      stderr.line(`Please answer with one of ${choices.map(({ key }) => key).join(', ')}.`);
    }
  }

  /** Ends the question that is open, and lets the process exit. */
  close(): void {
    this.closed = true;
    this.reader?.close();
  }

  private async readLine(): Promise<string | undefined> {
    // The terminal's own line editing is used, so Ctrl-C stays a signal.
    this.reader ??= createInterface({ input: process.stdin, terminal: false });
    this.lines ??= this.reader[Symbol.asyncIterator]();
    try {
      return (await this.lines.next()).value;
    } catch {
      // The terminal has gone.
      return undefined;
    }
  }
}
