// What the actions of every feature share.
import { useRun } from '../stores/run/store';

/** What a command does, and when it can. */
export interface Action {
  run(): unknown;
  /** Without it, always. */
  when?(): boolean;
  isOn?(): boolean;
}

/** An action for each command of a feature's table. */
export type Actions<Commands> = Record<keyof Commands, Action>;

export const isIdle = (): boolean => !useRun.getState().saving;

/** Monaco's hidden text area is read-only, and so does not count. */
export function isTyping(): boolean {
  return document.activeElement?.matches(':is(input, textarea):read-write') ?? false;
}
