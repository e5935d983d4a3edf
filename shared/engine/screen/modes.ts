import type { Pen } from '../document';
import { Action, type Command } from './parser';
import { penAfter } from './pen';

/** What codes can change without touching the screen. */
export class Modes {
  /** Stays the default unless the caller wants colours. */
  pen: Pen | undefined;
  /** Programs drove this terminal, so its codes are no noise. */
  isLive = false;
  /** A shell is waiting for its command. */
  isEditing = false;
  isInserting = false;
  private readonly drawingSets = [false, false];
  private characterSet = 0;

  constructor(private readonly wantsColours: boolean) {}

  /** Letters stand for lines and corners. */
  get drawsLines(): boolean {
    return this.drawingSets[this.characterSet]!;
  }

  endLineDrawing(): void {
    this.drawingSets.fill(false);
  }

  /** False if the command is one for the screen. */
  obey(command: Command): boolean {
    const { action, first, isOn } = command;
    if (action === Action.SetPen) {
      if (this.wantsColours) this.pen = penAfter(this.pen, command);
    } else if (action === Action.Designate) this.drawingSets[first] = isOn;
    else if (action === Action.Shift) this.characterSet = first;
    else if (action === Action.InsertMode) this.isInserting = isOn;
    else if (action === Action.SessionSign) this.isLive = true;
    else if (action === Action.LineEditor) [this.isLive, this.isEditing] = [true, isOn];
    else return action === Action.Ignore;
    return true;
  }
}
