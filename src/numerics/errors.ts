/** Inputs that a calculation cannot accept. The message names the cause and is shown to the user as it stands. */
export class InputError extends Error {
  override name = 'InputError';
}
