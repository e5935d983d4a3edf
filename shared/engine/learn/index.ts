export { proposeRule, suggestRules } from './suggest';
export type { Suggestion } from './suggest';
export { tryRule } from './try-rule';
export type { RuleTrial } from './try-rule';
