export { proposeRule, suggestRules, tryRule } from '../../../shared/engine';
