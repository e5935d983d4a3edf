import { HIGH_BIT } from '../text/bytes';
import type { CleanOptions, Rule, Service } from '../options';
import { CaptureError } from '../report';
import {
  compileShippedPattern,
  compileUserPattern,
  hasTopLevelChoice,
  literalStart,
  type PatternTest,
} from './pattern';

const BEYOND_ASCII = '\x80';

export interface CompiledRule {
  service: Service;
  rule: Rule;
  /** For people: `CompuServe Pattern1`. */
  name: string;
  /** The ASCII that every match starts with, in lower case; `BEYOND_ASCII` if it starts with another character. */
  literal: string;
  test: PatternTest;
}

/** Stands in for the rule of a prompt that no service lists. */
export const UNLISTED: CompiledRule = {
  service: { name: 'Unknown prompt', fullLine: false, rules: [], builtIn: true },
  rule: { kind: 'pattern', key: '', source: '' },
  name: 'Unknown prompt',
  literal: '',
  test: () => -1,
};

/** The services whose rules apply. The user's come first, so that their rules win over the built-in ones. */
function chosenServices({ services, service }: Pick<CleanOptions, 'services' | 'service'>): Service[] {
  const wanted = service.toLowerCase();
  if (wanted === 'none') return [];
  if (wanted === 'auto') return [...services.filter((s) => !s.shipped), ...services.filter((s) => s.shipped)];
  const named = services.find(({ name }) => name.toLowerCase() === wanted);
  if (named) return [named];
  const names = ['Auto', 'None', ...services.map(({ name }) => name)].join(', ');
  throw new CaptureError('unknown-service', `There is no service "${service}". Choose from: ${names}.`);
}

const compiledServices = new WeakMap<Service, CompiledRule[]>();

export function rulesOf(service: Service): CompiledRule[] {
  const rules = compiledServices.get(service) ?? service.rules.map((rule) => compile(service, rule));
  compiledServices.set(service, rules);
  return rules;
}

function compile(service: Service, rule: Rule): CompiledRule {
  const name = `${service.name} ${rule.key}`;
  if (rule.kind !== 'skip') {
    const test = service.shipped ? compileShippedPattern(rule.source) : compileUserPattern(rule.source, name);
    const literal = !service.shipped && hasTopLevelChoice(rule.source) ? '' : asciiStart(literalStart(rule.source));
    return { service, rule, name, literal, test };
  }
  const start = asItLooks(rule.text);
  const whole = start.trimEnd();
  const test: PatternTest = (text) => {
    const line = asItLooks(text);
    const matches = line.trimEnd() === whole || (!service.fullLine && line.startsWith(start));
    return matches && whole !== '' ? text.length : -1;
  };
  return { service, rule, name, literal: asciiStart(rule.text.normalize().trim()), test };
}

/** A rule pasted from a web page or typed on a Mac may differ unseen: by a no-break space, or a separate accent. */
export const asItLooks = (text: string): string => text.normalize().replaceAll('\u00a0', ' ');

const asciiStart = (text: string): string => (text > '\x7f' ? BEYOND_ASCII : /^[ -~]*/.exec(text)![0].toLowerCase());

/** Five bits of each of two bytes: enough to tell letters apart, and blind to their case. */
const KEY_BITS = 5;
const KEY_MASK = (1 << KEY_BITS) - 1;
const HIGH_KEY = 1 << (2 * KEY_BITS);

/** The prompt rules by the two bytes that they start with, so that most lines need no rule tried. */
export class RuleIndex {
  private readonly byKey: (CompiledRule[] | undefined)[] = new Array<undefined>(HIGH_KEY + 1).fill(undefined);

  constructor(services: readonly Service[]) {
    const rules = services.flatMap(rulesOf);
    // A weak rule must not hide a sure one.
    const sure = rules.filter(({ rule }) => rule.kind === 'pattern' || rule.kind === 'skip');
    for (const compiled of [...sure, ...rules.filter(({ rule }) => rule.kind === 'weak')]) {
      const [from, to] = keysOf(compiled.literal);
      for (let key = from; key <= to; key++) (this.byKey[key] ??= []).push(compiled);
    }
  }

  candidatesAt(bytes: Uint8Array, at: number, end: number): CompiledRule[] | undefined {
    const first = bytes[at]!;
    return this.byKey[first >= HIGH_BIT ? HIGH_KEY : keyOf(first, at + 1 < end ? bytes[at + 1]! : 0)];
  }
}

const keyOf = (first: number, second: number): number => ((first & KEY_MASK) << KEY_BITS) | (second & KEY_MASK);

/** The first and last key of the lines that can start with `literal`. */
function keysOf(literal: string): [number, number] {
  if (literal === '') return [0, HIGH_KEY];
  if (literal === BEYOND_ASCII) return [HIGH_KEY, HIGH_KEY];
  const key = keyOf(literal.charCodeAt(0), literal.charCodeAt(1));
  return [key, literal.length > 1 ? key : key + KEY_MASK];
}

let last: { services: Service[]; index: RuleIndex } | undefined;

/** The files of one run share their services, and so their index. */
export function indexFor(options: Pick<CleanOptions, 'services' | 'service'>): RuleIndex {
  const services = chosenServices(options);
  if (last?.services.length !== services.length || services.some((service, at) => service !== last!.services[at]))
    last = { services, index: new RuleIndex(services) };
  return last.index;
}
