// Turns control codes and escape sequences into typed commands. It knows no screen.
import {
  BACKSPACE,
  BEL,
  BRACKET,
  byteSet,
  CLOSING_BRACKET,
  COLON,
  CR,
  DEL,
  ESC,
  FORM_FEED,
  HIGH_BIT,
  isDigit,
  SEMICOLON,
  SPACE,
  TAB,
} from '../text/bytes';
import { HIGH_LF, SHIFT_IN, SHIFT_OUT, VERTICAL_TAB } from '../text/controls';
import { IAC, telnetCommandEnd } from '../text/telnet';
import { isContinuationByte } from '../text/unicode';

export const enum Action {
  Ignore,
  SetPen,
  /** A window title, or a mode that only a live terminal is sent. */
  SessionSign,
  /** A line editor takes over, or with `isOn` false hands back. */
  LineEditor,
  /** A run of a byte that no terminal knows, or noise. It parts what stands on its two sides. */
  Filler,
  CarriageReturn,
  NewLine,
  Index,
  ReverseIndex,
  Backspace,
  Forward,
  Back,
  Up,
  Down,
  NextLine,
  PreviousLine,
  ToColumn,
  ToRow,
  ToPosition,
  EraseInLine,
  EraseInDisplay,
  EraseCharacters,
  DeleteCharacters,
  InsertBlanks,
  InsertLines,
  DeleteLines,
  ScrollUp,
  ScrollDown,
  SetRegion,
  WindowOperation,
  Save,
  Restore,
  Repeat,
  PageBreak,
  InsertMode,
  AlternateScreen,
  /** Character set number `first` becomes the line-drawing one, or with `isOn` false the usual one. */
  Designate,
  /** Character set number `first` is to be used. */
  Shift,
}

function actionTable(entries: Record<string, Action>): Uint8Array {
  const table = new Uint8Array(256);
  for (const [finals, action] of Object.entries(entries)) for (const final of finals) table[code(final)] = action;
  return table;
}

const code = (character: string): number => character.charCodeAt(0);

const SEQUENCE_ACTIONS = actionTable({
  m: Action.SetPen,
  Ca: Action.Forward,
  D: Action.Back,
  A: Action.Up,
  Be: Action.Down,
  E: Action.NextLine,
  F: Action.PreviousLine,
  'G`': Action.ToColumn,
  d: Action.ToRow,
  Hf: Action.ToPosition,
  K: Action.EraseInLine,
  J: Action.EraseInDisplay,
  X: Action.EraseCharacters,
  P: Action.DeleteCharacters,
  '@': Action.InsertBlanks,
  L: Action.InsertLines,
  M: Action.DeleteLines,
  S: Action.ScrollUp,
  T: Action.ScrollDown,
  r: Action.SetRegion,
  t: Action.WindowOperation,
  s: Action.Save,
  u: Action.Restore,
  b: Action.Repeat,
});

const ESCAPE_ACTIONS = actionTable({
  '7': Action.Save,
  '8': Action.Restore,
  D: Action.Index,
  E: Action.NewLine,
  M: Action.ReverseIndex,
  c: Action.PageBreak,
});

const INSERT_MODE = 4;
const PRIVATE_MODES: Record<number, Action> = {
  1: Action.SessionSign,
  47: Action.AlternateScreen,
  1034: Action.SessionSign,
  1047: Action.AlternateScreen,
  1049: Action.AlternateScreen,
  2004: Action.LineEditor,
};

const [ENDS_STRING, QUESTION_MARK, FIRST_FINAL] = Array.from('\\?@', code);
/** After ESC, these open a string, such as a window title, that runs to BEL or to ESC \. */
const STRING_OPENERS = byteSet(']PX^_k');
/** These take one more character, which names a character set or a mode. */
const DESIGNATORS = byteSet('()*+#%');
/** These are whole codes. After any other byte the ESC was noise, and the byte is text. */
const SHORT_CODES = byteSet('78=><\\cDEHM');
/** The sequences in use that have a blank before their last letter. Elsewhere a blank means a cut-off code. */
const FINALS_AFTER_BLANK = byteSet('@ADpq');
const MUSIC_OPENERS = byteSet('MN|');
const NOTES = byteSet('ABCDEFGLMNOPSTabcdefglmnopst0123456789#+-.<>; ');
const MAX_PARAMETER = 9999;
const MAX_PARAMETERS = 24;
const MIN_FILLER_RUN = 8;

/** One command. It is reused, so that reading codes allocates nothing. */
export class Command {
  action = Action.Ignore;
  /** 0 where one is left out. */
  readonly parameters = new Uint16Array(MAX_PARAMETERS);
  parameterCount = 0;
  isOn = false;
  /** Options were negotiated, so that telnet's other commands are no letters either. */
  isTelnet = false;

  get first(): number {
    return this.parameters[0]!;
  }

  get second(): number {
    return this.parameters[1]!;
  }

  /** Where the text that starts at `start` ends, and the next code begins. Tabs are text. */
  textEnd(bytes: Uint8Array, start: number, end: number): number {
    for (let at = start; at < end; at++) {
      const byte = bytes[at]!;
      if (byte < SPACE ? byte !== TAB : byte === DEL) return at;
      if (byte === IAC && telnetCommandEnd(bytes, at, end, this.isTelnet) > at) return at;
    }
    return end;
  }

  /** Reads the code at `at` and returns where it ends. One that is cut off ends early, and swallows no text. */
  read(bytes: Uint8Array, at: number, end: number): number {
    this.parameters[0] = this.parameters[1] = 0;
    this.action = Action.Ignore;
    if (bytes[at] !== ESC) return this.readControl(bytes, at, end);
    if (at + 1 === end) return end;
    const opener = bytes[at + 1]!;
    if (opener === BRACKET) return musicEnd(bytes, at + 2, end) ?? this.readSequence(bytes, at + 2, end);
    if (STRING_OPENERS[opener]) return this.readString(bytes, at, end);
    if (DESIGNATORS[opener]) return this.readDesignation(bytes, at + 1, end);
    this.action = ESCAPE_ACTIONS[opener]!;
    return SHORT_CODES[opener] ? at + 2 : at + 1;
  }

  private readControl(bytes: Uint8Array, at: number, end: number): number {
    const byte = bytes[at]!;
    switch (byte) {
      case CR:
        this.action = at + 1 < end && bytes[at + 1] === HIGH_LF ? Action.NewLine : Action.CarriageReturn;
        return this.action === Action.NewLine ? at + 2 : at + 1;
      case BACKSPACE:
        this.action = Action.Backspace;
        break;
      case VERTICAL_TAB:
        this.action = Action.NewLine;
        break;
      case FORM_FEED:
        this.action = Action.PageBreak;
        break;
      case SHIFT_OUT:
      case SHIFT_IN:
        this.action = Action.Shift;
        this.parameters[0] = Number(byte === SHIFT_OUT);
        break;
      case IAC:
        this.isTelnet = true;
        return telnetCommandEnd(bytes, at, end, true);
      default: {
        let next = at + 1;
        while (next < end && bytes[next] === byte) next++;
        const parts = next - at >= MIN_FILLER_RUN || (next < end && wouldJoinBytes(bytes[at - 1]!, bytes[next]!));
        if (parts && byte !== BEL && byte !== DEL) this.action = Action.Filler;
        return next;
      }
    }
    return at + 1;
  }

  private readSequence(bytes: Uint8Array, start: number, end: number): number {
    const { parameters } = this;
    let at = start;
    let index = 0;
    let marks = 0;
    for (; at < end && bytes[at]! > SPACE && bytes[at]! < FIRST_FINAL!; at++) {
      const byte = bytes[at]!;
      if (isDigit(byte)) parameters[index] = Math.min(MAX_PARAMETER, parameters[index]! * 10 + byte - code('0'));
      else if (byte !== SEMICOLON && byte !== COLON) marks++;
      else if (index < MAX_PARAMETERS - 1) parameters[++index] = 0;
    }
    this.parameterCount = index + 1;
    if (at + 1 < end && bytes[at] === SPACE && FINALS_AFTER_BLANK[bytes[at + 1]!]) {
      if (isDigit(bytes[at - 1]!) || (at === start && bytes[at + 1] === code('q'))) return at + 2;
    }
    const final = bytes[at]!;
    if (at === end || final < FIRST_FINAL! || final >= DEL) return at;
    if (final === code('h') || final === code('l')) this.readMode(bytes[start] === QUESTION_MARK, final === code('h'));
    else if (marks === 0) this.action = SEQUENCE_ACTIONS[final]!;
    return at + 1;
  }

  private readMode(isPrivate: boolean, isOn: boolean): void {
    this.isOn = isOn;
    for (let index = 0; index < this.parameterCount; index++) {
      const mode = this.parameters[index]!;
      if (isPrivate) this.action = PRIVATE_MODES[mode] ?? this.action;
      else if (mode === INSERT_MODE) this.action = Action.InsertMode;
    }
  }

  private readDesignation(bytes: Uint8Array, at: number, end: number): number {
    if (at + 1 === end || bytes[at + 1]! <= SPACE || bytes[at + 1]! >= DEL) return at + 1;
    const set = bytes[at]! - code('(');
    if (set === 0 || set === 1) {
      this.action = Action.Designate;
      this.parameters[0] = set;
      this.isOn = bytes[at + 1] === code('0');
    }
    return at + 2;
  }

  private readString(bytes: Uint8Array, start: number, end: number): number {
    const isTitle = bytes[start + 1] === CLOSING_BRACKET;
    for (let at = start + 2; at < end; at++) {
      const byte = bytes[at]!;
      if (byte !== ESC && !(byte === BEL && isTitle)) continue;
      if (byte === ESC && (at + 1 === end || bytes[at + 1] !== ENDS_STRING)) break;
      if (isTitle) this.action = Action.SessionSign;
      return byte === ESC ? at + 2 : at + 1;
    }
    if (!isTitle) return start + 1;
    let at = start + 2;
    while (at < end && isDigit(bytes[at]!)) at++;
    return at < end && bytes[at] === SEMICOLON ? at + 1 : start + 2;
  }
}

/** Side by side they could be read as one character of UTF-8, and a second run would then see another text. */
const wouldJoinBytes = (before: number, after: number): boolean =>
  before >= HIGH_BIT && !isContinuationByte(before) && isContinuationByte(after);

/** ANSI music starts as "delete line" does. Its notes run to Shift Out, or to the end of a line that lost that. */
function musicEnd(bytes: Uint8Array, start: number, end: number): number | undefined {
  if (start === end || !MUSIC_OPENERS[bytes[start]!]) return undefined;
  let at = start + 1;
  let hasDigit = false;
  for (; at < end && NOTES[bytes[at]!]; at++) hasDigit ||= isDigit(bytes[at]!);
  if (at < end) return bytes[at] === SHIFT_OUT && at > start + 1 ? at + 1 : undefined;
  return hasDigit && (bytes[start + 1] === code('F') || bytes[start + 1] === code('B')) ? end : undefined;
}
