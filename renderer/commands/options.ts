import type { OPTION_COMMANDS } from '../../shared/ipc/commands/options';
import { modeOf, override, setMode, useOptions } from '../stores/options/store';
import { isIdle, type Action, type Actions } from './action';

const options = useOptions.getState;

function modeToggle(mode: 'unwrap' | 'count'): Action {
  const isOn = (): boolean => modeOf(options()) === mode;
  const turnOff = (): void => (mode === 'count' ? useOptions.setState({ count: false }) : setMode('wrap'));
  return { when: isIdle, isOn, run: () => (isOn() ? turnOff() : setMode(mode)) };
}

export const OPTION_ACTIONS: Actions<typeof OPTION_COMMANDS> = {
  justify: {
    when: () => isIdle() && modeOf(options()) === 'wrap',
    isOn: () => options().settings.justify,
    run: () => override({ justify: !options().settings.justify }),
  },
  unwrap: modeToggle('unwrap'),
  count: modeToggle('count'),
};
