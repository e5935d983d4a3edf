/** Words with which a pager asks for a key. */
const ASKS_FOR_KEY =
  /\bmore\b\W*$|\bmore\b ?[-?:([<.]|\bpaused?\b|\b(?:press|hit|strike|type|tap|push)\b.*\b(?:key|enter|return|cr|space)|[<[(](?:cr|enter|return|space|any key)[>\])]|\bnon-?stop|[<[(]?\bc[>\])]?ontinue\b|\by\)?[/,] ?\(?n\b|\bs>?croll|\bnext (?:page|screen)|\b(?:exit|quit) ?[>?]/i;
const ENDS_AS_PROMPT = /(?:[?:!>\])*=]|\.\.|-)$/;

/** These recur as well: taglines, tear and origin lines, header fields, attributions, quotes and shell prompts. */
const MESSAGE_FURNITURE =
  /^\s*(?:\.\.\. ?\w.* |-[-!]- \w+.* v?\d|[*!~■þ] \w|(?:from|to|fm|sb|subj(?:ect)?|date|re|area|path|lines|msg#?|#)\s*:|-=> |[a-z]{0,4}>+(?: |$)|.* (?:wrote|writes):$)/i;

export const asksForKey = (text: string): boolean => ASKS_FOR_KEY.test(text);
export const endsAsPrompt = (text: string): boolean => ENDS_AS_PROMPT.test(text);
export const isMessageFurniture = (text: string): boolean => MESSAGE_FURNITURE.test(text) || !/\p{L}/u.test(text);

/** A prompt without the word that the caller typed at it. */
export const withoutAnswer = (text: string): string => text.trimEnd().replace(/(?<=[?>!]) *[\w=]{1,8}$/, '');

const SMALL_WORDS = /\b(?:the|of|and|that|is|was|it|in|with|have|this|are|but|not|i|we|they|a)\b/gi;

/** Something that a person wrote, and would miss. */
export function looksLikeText(text: string): boolean {
  const words = text.match(/\p{L}{2,}/gu)?.length ?? 0;
  const smallWords = text.match(SMALL_WORDS)?.length ?? 0;
  if (asksForKey(text)) return words >= 8 && smallWords >= 3 && !endsAsPrompt(text.trimEnd());
  return words >= 7 || (words >= 3 && smallWords >= 1) || (words >= 1 && /[a-z][.,]$/.test(text));
}

/** Running text, as a title with a date or a number beside it is not. */
export function readsAsSentence(text: string): boolean {
  if (/\S(?: {4}|\t)/.test(text)) return false;
  return (text.match(/\b\p{Ll}+\b/gu)?.length ?? 0) >= 5 || /^\p{Ll}.* .* |\p{Ll}{2}[.,?!]"?$/u.test(text);
}

/** A pattern for the text, in which numbers and runs of spaces may vary. It survives an INI file's trimming. */
export function patternFor(text: string): string {
  const body = text
    .trim()
    .replace(/[\\.[(){*+?|^$]/g, '\\$&')
    .replace(/ *\d+/g, (number) => (number.startsWith(' ') ? ' +\\d+' : '\\d+'))
    .replace(/ {2,}|\t+/g, '\\s+');
  return /^\s/.test(text) ? `\\s*${body}` : body;
}
