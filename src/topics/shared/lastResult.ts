/** `make`, answering from memory while its arguments stay the same: for a sample, which is asked for on every change. */
export function lastResult<Arguments extends (string | number | boolean)[], Made>(
  make: (...inputs: Arguments) => Made,
): (...inputs: Arguments) => Made {
  let last: { inputs: Arguments; made: Made } | undefined;
  return (...inputs) => {
    if (!last?.inputs.every((input, i) => input === inputs[i])) last = { inputs, made: make(...inputs) };
    return last.made;
  };
}
