/** Ends a command with a message for the user. */
export function refuse(text: string): never {
  throw Object.assign(new Error(text), { name: 'InputError' });
}
