export { proposeRule, suggestRules } from './suggest';
export type { Suggestion } from './suggest';
export { tryRule } from './try-rule';
export type { RuleTrial } from './try-rule';
export type { NearMiss } from './near-misses';
export { tryLine } from './try-line';
export type { LinePart } from './try-line';
