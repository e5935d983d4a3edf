export interface Command {
  /** As the menu shows it. */
  label: string;
  /** In Electron's accelerator notation. */
  key?: string;
  /** The menu shows whether it is on. */
  toggle?: true;
}
