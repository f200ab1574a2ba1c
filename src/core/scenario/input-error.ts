/** Bad input, as opposed to a bug: the message names the cause and the place, and is fit to show as it is. */
export class InputError extends Error {
  override name = 'InputError';
}
