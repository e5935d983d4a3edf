/** A word, a number or a mark, with its place in the text. */
export interface Token {
  /** Equal for any two numbers. */
  key: string;
  start: number;
  end: number;
}

export function tokensOf(text: string): Token[] {
  return [...text.matchAll(/\d+|\p{L}+|\S/gu)].map(({ 0: token, index }) => ({
    key: /^\d/.test(token) ? '0' : token,
    start: index,
    end: index + token.length,
  }));
}

/** A shared word says more than a shared mark. */
export const weightOf = ({ key }: Token): number => (/\p{L}{2}/u.test(key) ? 2 : 1);

/** For each token of the example, the same one in the other text, if they have it in common. The earliest is taken. */
export function align(example: readonly Token[], other: readonly Token[]): (Token | undefined)[] {
  const shared = Array.from({ length: example.length + 1 }, () => new Uint16Array(other.length + 1));
  const ifPaired = (i: number, j: number): number =>
    example[i]!.key === other[j]!.key ? shared[i + 1]![j + 1]! + weightOf(example[i]!) : 0;
  for (let i = example.length - 1; i >= 0; i--) {
    for (let j = other.length - 1; j >= 0; j--)
      shared[i]![j] = Math.max(ifPaired(i, j), shared[i + 1]![j]!, shared[i]![j + 1]!);
  }
  const partners = new Array<Token | undefined>(example.length).fill(undefined);
  for (let i = 0, j = 0; i < example.length && j < other.length && shared[i]![j]! > 0;) {
    if (ifPaired(i, j) === shared[i]![j]) partners[i++] = other[j++];
    else if (shared[i + 1]![j] === shared[i]![j]) i++;
    else j++;
  }
  return partners;
}
