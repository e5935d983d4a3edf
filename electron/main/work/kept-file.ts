import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { faultOf, systemCode } from '../../files/faults';
import { saveFile } from '../../files/save';
import { emit, reportProblem } from '../bridge/ipc';
import { FORMAT_VERSION } from './formats';

/** The rest after a write, so that a batch of saves does not rewrite a long list for each. */
const REST_MS = 250;

const busy = new Set<{ flush(): Promise<void> }>();

/** Resolves once all that waits to be kept is on disk. */
export async function flushKeptFiles(): Promise<void> {
  await Promise.all([...busy].map((file) => file.flush()));
}

/** The names of the kept files in a folder, without their extension. */
export function keptNames(folder: string): string[] {
  try {
    return fs.readdirSync(folder).flatMap((name) => /^([\w-]+)\.json$/.exec(name)?.[1] ?? []);
  } catch {
    return [];
  }
}

/** A JSON file of the user's work. It is replaced whole, and what cannot be understood is never written over. */
export class KeptFile<Content> {
  private readonly path: string;
  private next?: () => Content | undefined;
  private writing: Promise<void> = Promise.resolve();
  private rest?: NodeJS.Timeout;
  private isOffLimits = false;

  /** @param subject what it holds, for messages: `your choices in a.txt` */
  constructor(
    folder: string,
    name: string,
    private readonly schema: v.GenericSchema<unknown, Content>,
    private readonly subject: string,
  ) {
    this.path = path.join(folder, `${name}.json`);
  }

  read(): Content | undefined {
    if (this.isOffLimits) return undefined;
    try {
      const json = parseJson(fs.readFileSync(this.path, 'utf8'));
      if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(FORMAT_VERSION)) }), json)) {
        throw new Error('A newer cfwrap wrote it. Go on with that version, or delete the file.');
      }
      const parsed = v.safeParse(this.schema, json);
      if (parsed.success) return parsed.output;
      const aside = `${this.path}.${Date.now()}.damaged`;
      fs.renameSync(this.path, aside);
      reportProblem(`The record of ${this.subject} is damaged, and was set aside as ${aside}. No capture was harmed.`);
    } catch (error) {
      if (faultOf(error).reason === 'not-found') return undefined;
      this.isOffLimits = true;
      reportProblem(`The record of ${this.subject}, ${this.path}, cannot be read. ${faultOf(error).message}`);
    }
    return undefined;
  }

  /** `content` is called when the write's turn comes. If it gives nothing, the file goes. */
  write(content: () => Content | undefined): void {
    this.next = content;
    busy.add(this);
    if (!this.rest) void this.flush();
  }

  flush(): Promise<void> {
    clearTimeout(this.rest);
    const rest = setTimeout(() => {
      this.rest = undefined;
      if (this.next) void this.flush();
      else void this.writing.then(() => this.rest ?? busy.delete(this));
    }, REST_MS);
    this.rest = rest;
    return (this.writing = this.writing.then(() => this.writeNext()));
  }

  private async writeNext(): Promise<void> {
    const { next } = this;
    this.next = undefined;
    if (!next) return;
    try {
      if (this.isOffLimits) throw new Error('What it holds could not be read, so it is left alone.');
      const content = next();
      if (content === undefined) return fs.rmSync(this.path, { force: true });
      fs.mkdirSync(path.dirname(this.path), { recursive: true, mode: 0o700 });
      await saveFile(this.path, Buffer.from(`${JSON.stringify(content)}\n`));
    } catch (error) {
      const cause = systemCode(error) === 'EEXIST' ? "A file has its folder's name." : faultOf(error).message;
      emit('work:unkept', `Your work will be lost on closing, because ${this.path} cannot be written. ${cause}`);
    }
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
