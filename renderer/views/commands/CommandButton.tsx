import type { ComponentProps, ReactNode } from 'react';
import { COMMANDS, type CommandName } from '../../../shared/ipc/commands';
import { runCommand, usePageState } from '../../commands/dispatch';
import { keyLabel, pageLabel } from '../../commands/keys';
import { Button, IconButton } from '../../ui/Button';

interface CommandButtonProps extends ComponentProps<typeof Button> {
  command: CommandName;
  /** Shows the icon alone, with this name or else the command's. */
  iconOnly?: string | true;
}

/** Never `disabled`, which would throw the keyboard's focus off it each time that a preview is on its way. */
export function CommandButton({ command, iconOnly, children, ...rest }: CommandButtonProps): ReactNode {
  const isEnabled = usePageState((state) => state.enabled.includes(command));
  const isOn = usePageState((state) => state.checked.includes(command));
  const label = typeof iconOnly === 'string' ? iconOnly : pageLabel(command);
  const key = keyLabel(command);
  const props = {
    title: key ? `${label} (${key})` : label,
    'aria-disabled': !isEnabled,
    'aria-pressed': COMMANDS[command].toggle && isOn,
    onClick: () => runCommand(command),
    ...rest,
  };
  if (iconOnly && rest.icon) return <IconButton {...props} icon={rest.icon} label={label} />;
  return <Button {...props}>{children ?? label}</Button>;
}
