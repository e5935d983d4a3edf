// What a form must refuse, because the file could not hold it or would read it back as something else.
import type { Rule } from '../engine/options';
import { sameName } from './ini-document';
import { RESERVED_SECTIONS, type PatternCheck } from './read';
import type { Settings } from './schema';
import { serviceName } from './services';

/** Why a service cannot be called `name`. `current` is its name so far, if it has one. */
export function serviceNameProblem(settings: Settings, name: string, current = ''): string | undefined {
  if (name === '') return 'Give the service a name.';
  if (/[[\]]/.test(name)) return 'A name cannot hold [ or ].';
  if (name.includes(settings.separator)) return `A name cannot hold the separator character "${settings.separator}".`;
  if (RESERVED_SECTIONS.some((reserved) => sameName(reserved, name))) return `cfwrap uses the name "${name}" itself.`;
  if (!sameName(name, current) && serviceName(settings, name)) return `There is already a service "${name}".`;
  return undefined;
}

export function groupNameProblem(name: string): string | undefined {
  if (name.trim() === '') return 'Give the group a name.';
  return /^\s*[;#[]|=/.test(name) ? 'A group name cannot hold = or start with ; # or [.' : undefined;
}

export function ruleText(rule: Rule): string {
  return rule.kind === 'skip' ? rule.text : rule.source;
}

export function holdsSeparator(rule: Rule, separator: string): boolean {
  return rule.kind === 'skip' && rule.text.includes(separator);
}

/** Why a rule cannot be stored. */
export function ruleProblem(rule: Rule, separator: string, checkPattern?: PatternCheck): string | undefined {
  if (ruleText(rule).trim() === '') return 'This rule is empty. Fill it in or delete it.';
  if (holdsSeparator(rule, separator)) {
    return `The text holds "${separator}", the separator character, so the file would cut it there.`;
  }
  return rule.kind === 'skip' ? undefined : checkPattern?.(rule.source);
}

/** The rules that the engine can run, while others are only half typed. */
export function workingRules(rules: readonly Rule[], checkPattern: PatternCheck): Rule[] {
  return rules.filter((rule) => ruleText(rule).trim() !== '' && (rule.kind === 'skip' || !checkPattern(rule.source)));
}

export interface SavingProblem {
  message: string;
  /** Where it lies, if in a rule: the service, and the rule's place among its rules. */
  service?: string;
  rule?: number;
}

/** The first reason why the settings cannot be saved. */
export function savingProblem(settings: Settings, checkPattern?: PatternCheck): SavingProblem | undefined {
  const { separator, profiles, exclusions, pickList } = settings;
  for (const { name, rules } of profiles) {
    for (const [at, rule] of rules.entries()) {
      const problem = ruleProblem(rule, separator, checkPattern);
      if (problem) return { message: `${name}, rule ${at + 1}: ${problem}`, service: name, rule: at };
    }
  }
  const groupProblem = exclusions.map(({ name }) => groupNameProblem(name)).find(Boolean);
  if (groupProblem) return { message: groupProblem };
  const listed = [...pickList, ...exclusions.flatMap(({ extensions }) => extensions)];
  const cut = listed.find((item) => item.includes(separator));
  return cut ? { message: `"${cut}" holds the separator character. Choose another separator.` } : undefined;
}
