/** What HTML forbids, a terminal would obey, or turns the rest of a line round. */
const INVISIBLE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufdd0-\ufdef\ufffe\uffff\p{Surrogate}]/gu;
const BLANK = /[\n-\r\u2028\u2029]/;
const FIRST_CONTROL_PICTURE = '␀'.charCodeAt(0);
const REPLACEMENT = '\ufffd';

/** Puts a picture such as ␛ in the place of each control code. Positions in the text stay as they are. */
export function visible(text: string): string {
  return text.replace(INVISIBLE, (code) => {
    if (BLANK.test(code)) return ' ';
    return code < ' ' ? String.fromCharCode(FIRST_CONTROL_PICTURE + code.charCodeAt(0)) : REPLACEMENT;
  });
}
