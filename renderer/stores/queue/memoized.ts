/** Computes again only when one of the inputs is another object. With ten thousand files, most calls must be free. */
export function memoized<Args extends unknown[], Value>(
  inputsOf: (...args: Args) => readonly unknown[],
  compute: (...args: Args) => Value,
): (...args: Args) => Value {
  let last: { inputs: readonly unknown[]; value: Value } | undefined;
  return (...args) => {
    const inputs = inputsOf(...args);
    if (!last?.inputs.every((input, index) => input === inputs[index])) last = { inputs, value: compute(...args) };
    return last!.value;
  };
}
