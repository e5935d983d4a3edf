// What a CR between two texts means, as far as their words tell.

/** A percentage, a fraction, a rate, a time to go, or a bar. */
const PROGRESS =
  /\d ?%|\d ?\/ ?\d+(?![\d/])|\d ?[kmg]?i?b(?:ytes|its?)?\b|\beta\b|--:--|[[|(](?:[=#*>.-]{2,}|>) *[\]|)]|[█-▏━]{2}/i;
const SPINNER = /^\s*[-\\|/⠀-⣿◐-◓]\s|\s[-\\|/⠀-⣿◐-◓]\s*$|^\s*[-\\|/⠀-⣿◐-◓]$/u;
/** A status has no more words than this. A sentence has. */
const MAX_STATUS_WORDS = 4;

export const wordsIn = (text: string): string[] => text.match(/\p{L}{2,}/gu) ?? [];

export const showsProgress = (text: string): boolean => PROGRESS.test(text) || SPINNER.test(text);

export const isStatus = (text: string): boolean => wordsIn(text).length <= MAX_STATUS_WORDS;

/** Whether `next` is the following state of a counter, a bar or a spinner. */
export function isRedraw(old: string, next: string): boolean {
  const [oldWords, nextWords] = [wordsIn(old), wordsIn(next)];
  const isSameWording = oldWords.join() === nextWords.join();
  if (showsProgress(old) && showsProgress(next)) {
    const isListItem = old.trimStart().startsWith('- ') && next.trimStart().startsWith('- ') && !PROGRESS.test(old);
    if (isSameWording || (!isListItem && isAlike(old, next)) || (isBar(old) && isBar(next))) return true;
  }
  // The last state often says only that it is done.
  if (isBar(old) && (!showsProgress(next) || oldWords[0] === nextWords[0]) && isStatus(next)) return true;
  const startsAlike = oldWords.length > 1 && oldWords[0] === nextWords[0] && oldWords[1] === nextWords[1];
  if (startsAlike && showsProgress(old)) return true;
  if (!isStatus(old) || old.trim() === '') return false;
  if (isSameWording && countsOn(old, next)) return true;
  return /\.\s*$/.test(old) && next.length > old.length && next.startsWith(old.trimEnd());
}

const isBar = (text: string): boolean => /\d ?%|[[|][=#>]{2,}|[█━]{2}|--:--/.test(text) && isStatus(text);

/** The two start with the same word, or share half their words. */
export function isAlike(old: string, next: string): boolean {
  const [oldWords, nextWords] = [wordsIn(old), new Set(wordsIn(next))];
  const [first] = nextWords;
  if (first !== undefined && first === oldWords[0] && (first.length > 3 || showsProgress(old))) return true;
  return oldWords.length > 0 && oldWords.filter((word) => nextWords.has(word)).length * 2 >= oldWords.length;
}

/** Just one whole number or clock differs. Rows of readings differ in several, or after the point. */
function countsOn(old: string, next: string): boolean {
  const numbersIn = (text: string): string[] => text.match(/\d+(?:[.:,]\d+)*/g) ?? [];
  const [before, after] = [numbersIn(old), numbersIn(next)];
  const changed = after.filter((number, at) => number !== before[at]);
  return before.length === after.length && changed.length === 1 && !changed[0]!.includes('.');
}
