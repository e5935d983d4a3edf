// What a line of layout looks like, as far as that decides how it is shown.
export const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** A row of marks, of no more than three kinds: `-----`, `=-=-=-=`, `+--+--+`. */
export function isRule(line: string): boolean {
  const marks = line.trim();
  return marks.length >= 3 && !/[\p{L}\p{N}]|\s\s|\t/u.test(marks) && new Set(marks).size <= 3;
}

export function isQuoted(line: string): boolean {
  return /^ {0,3}[A-Za-z]{0,3}>(?: |>|$)/.test(line);
}

/** Words with no gap or bar between them that could be the edge of a column. */
export function isPlainWords(line: string): boolean {
  return /\p{L}{2}/u.test(line) && !/\t| {3}|[|\u2500-\u259f]|[^\p{L}\p{N}\s]{6}/u.test(line.trim());
}
