import type { CommandName } from '../../../shared/ipc/commands';

/** The groups of the Changes menu that alter the rules and the options. */
export const RULE_MENU: CommandName[][] = [
  ['chooseService', 'teach', 'findPrompts'],
  ['justify', 'unwrap', 'count'],
];
