// The library that other programs import. All that is exported here must keep working in later releases.
import * as engine from './engine';
import type { CleanOptions, Service } from './engine/options';
import type { Block } from './engine/document';
import type { PageOptions, Published, Publisher } from './engine/publish';
import type { Change, Cleaner, Sink, Summary } from './engine/report';
import { allServices, defaultCleanOptions, parseInteger, SETTINGS, SETTING_NAMES } from './settings';

export type { ChangeKind, LineRange, PatternRule, Rule, Service, SkipRule } from './engine/options';
export type { Block, BlockKind, ColourRun, Pen, Prose } from './engine/document';
export type { PageFacts, PageOptions, Published, Publisher } from './engine/publish';
export { CaptureError } from './engine/report';
export type { CaptureErrorCode, Change, Cleaner, Doubt, DoubtKind, Sink, Summary, TextFormat } from './engine/report';

/** Whatever is left out has the default that it has in the program. No settings file is read. */
export interface Options extends Partial<Omit<CleanOptions, 'services' | 'choices'>> {
  /** Services of your own, beside the built-in ones. One that has a built-in one's name replaces it. */
  services?: readonly Service[];
}

export interface Result<Output> extends Summary {
  output: Output;
  changes: Change[];
}

function complete({ services = [], ...overrides }: Options): CleanOptions {
  for (const name of SETTING_NAMES) {
    const setting = SETTINGS[name];
    const value: unknown = Reflect.get(overrides, name);
    if (value === undefined) continue;
    if (typeof value !== typeof setting.default) {
      throw new TypeError(`The option "${name}" must be of type ${typeof setting.default}, not ${typeof value}.`);
    }
    const problem = setting.type === 'integer' && parseInteger(String(value), setting).problem;
    if (problem) throw new RangeError(`The option "${name}" ${problem}`);
  }
  return defaultCleanOptions({ ...overrides, services: allServices({ profiles: services }) });
}

function requireBytes(input: Uint8Array): Uint8Array {
  if (!ArrayBuffer.isView(input)) throw new TypeError('The input must be a Uint8Array. For a string, use cleanText.');
  return input;
}

/** Cleans a capture. The output has the input's encoding and line ends. Throws a `CaptureError` on what is not text. */
export function clean(input: Uint8Array, options: Options = {}): Result<Uint8Array> {
  return engine.clean(requireBytes(input), complete(options));
}

/** Cleans text that is already decoded. */
export function cleanText(text: string, options: Omit<Options, 'encoding' | 'toUtf8'> = {}): Result<string> {
  if (typeof text !== 'string') throw new TypeError('The text must be a string. For bytes, use clean.');
  const format = { encoding: 'utf-8', bom: false };
  const result = clean(engine.encodeText(text, format)!, { ...options, encoding: format.encoding });
  const decoded = engine.decodeText(result.output, format.encoding);
  return { ...result, output: decoded.bom ? `\ufeff${decoded.text}` : decoded.text };
}

/** Cleans a capture of any size as a stream. How the input is cut into chunks has no effect on the result. */
export function createCleaner(sink: Sink, options: Options = {}): Cleaner {
  const cleaner = engine.createCleaner(complete(options), sink);
  return { push: (chunk) => cleaner.push(requireBytes(chunk)), end: cleaner.end };
}

/** The typed document: each block of a capture with its lines, its kind and the reason. */
export function explain(input: Uint8Array, options: Options = {}): Summary & { blocks: Block[] } {
  const blocks: Block[] = [];
  const cleaner = createCleaner({ write: () => {}, block: (block) => blocks.push(block) }, options);
  cleaner.push(input);
  return { ...cleaner.end(), blocks };
}

/** Cleans a capture, and gives it as an HTML page or as Markdown. */
export function publish(input: Uint8Array, page: PageOptions, options: Options = {}): Published & { output: string } {
  return engine.publish(requireBytes(input), complete(options), page);
}

/** Publishes a capture of any size as a stream. */
export function createPublisher(write: (text: string) => void, page: PageOptions, options: Options = {}): Publisher {
  const publisher = engine.createPublisher(complete(options), page, write);
  return { push: (chunk) => publisher.push(requireBytes(chunk)), end: publisher.end };
}
