// The profile editor's operations. Each returns new settings and leaves the given ones alone.
import type { NearMiss, Suggestion } from '../engine';
import { widenedPattern } from '../engine/learn/widen';
import type { PatternRule, Rule, Service } from '../engine/options';
import { sameName } from './ini-document';
import { freeKey, RULE_KEYS } from './rules';
import type { Profile, Settings } from './schema';
import { allServices, findService, serviceName } from './services';
import { SHIPPED_SERVICES } from './shipped-services';
import { sameValue } from './values';

export function isBuiltIn(name: string): boolean {
  return findService(SHIPPED_SERVICES, name) !== undefined;
}

/** `base`, or `base 2`, `base 3`… if that is taken. */
export function freeServiceName(settings: Settings, base: string): string {
  let name = base;
  for (let number = 2; serviceName(settings, name); number++) name = `${base} ${number}`;
  return name;
}

/** Adds a service, or replaces the rules of the one with its name. A built-in one that is as shipped needs no section. */
export function putService(settings: Settings, { name, fullLine, rules }: Service): Settings {
  const shipped = findService(SHIPPED_SERVICES, name);
  if (shipped?.fullLine === fullLine && sameValue(shipped.rules, rules)) return removeProfile(settings, name);
  const old = findService(settings.profiles, name);
  if (old) return replaceProfile(settings, old, { ...old, fullLine, rules });

  const joinsPickList = !shipped && settings.pickList.length > 0 && !settings.pickList.some((n) => sameName(n, name));
  return {
    ...settings,
    profiles: [...settings.profiles, { name, fullLine, rules }],
    pickList: joinsPickList ? [...settings.pickList, name] : settings.pickList,
  };
}

/** Deletes one of the user's services, or gives a built-in one its shipped rules back. */
export function removeProfile(settings: Settings, name: string): Settings {
  const profiles = settings.profiles.filter((profile) => !sameName(profile.name, name));
  if (isBuiltIn(name)) return { ...settings, profiles };
  return {
    ...settings,
    profiles,
    service: sameName(settings.service, name) ? 'Auto' : settings.service,
    pickList: settings.pickList.filter((listed) => !sameName(listed, name)),
  };
}

export function renameProfile(settings: Settings, from: string, to: string): Settings {
  const old = findService(settings.profiles, from);
  if (!old) return settings;
  const origin = old.renamedFrom ?? old.name;
  const follow = (name: string): string => (sameName(name, from) ? to : name);
  return {
    ...replaceProfile(settings, old, { ...old, name: to, renamedFrom: origin === to ? undefined : origin }),
    service: follow(settings.service),
    pickList: settings.pickList.map(follow),
  };
}

/** Adds a rule under a free key to a service, which is made if it is new. */
export function addRule(settings: Settings, name: string, rule: Rule): Settings {
  const service = findService(allServices(settings), name) ?? { name, fullLine: false, rules: [] };
  const key = freeKey(RULE_KEYS[rule.kind], service.rules);
  return putService(settings, { ...service, rules: [...service.rules, { ...rule, key }] });
}

/** The same rule as another kind. A Skip rule's text becomes a pattern that matches just that text, and back. */
export function convertRule(rule: Rule, kind: Rule['kind'], others: readonly Rule[]): Rule {
  const key = freeKey(RULE_KEYS[kind], others);
  if (kind !== 'skip') {
    return { kind, key, source: rule.kind === 'skip' ? rule.text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') : rule.source };
  }
  if (rule.kind === 'skip') return rule;
  const text = rule.source.replace(/\\(\W)/g, '$1');
  return { kind, key, text, blanksBefore: 0, linesAfter: 0, linesAfterPartial: 0 };
}

/** A suggestion's rule, made wide enough to take some of its near misses too. */
export function widenRule({ rule, prompt, rests }: Suggestion, misses: readonly NearMiss[]): PatternRule {
  const others = misses.map(({ text }) => text);
  return others.length === 0 ? rule : { ...rule, source: widenedPattern(prompt, rests, others) };
}

function replaceProfile(settings: Settings, old: Profile, profile: Profile): Settings {
  return { ...settings, profiles: settings.profiles.map((each) => (each === old ? profile : each)) };
}
