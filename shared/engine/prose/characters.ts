// The bytes that the rules for blocks name, beside those of text/bytes.ts.
const byteOf = (character: string): number => character.charCodeAt(0);

export const BAR = byteOf('|');
export const CAPITAL_A = byteOf('A');
export const CLOSING_BRACKET = byteOf(')');
export const COMMA = byteOf(',');
export const DOUBLE_QUOTE = byteOf('"');
export const GREATER_THAN = byteOf('>');
export const HASH = byteOf('#');
export const SEMICOLON = byteOf(';');
export const SMALL_O = byteOf('o');
/** Every byte from this one on is beyond ASCII. */
export const FIRST_HIGH_BYTE = 0x80;
