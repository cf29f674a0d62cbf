/** A fault in what the user gave us. Its message names the place and the cause, and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The message without its full stop, to go inside a sentence. */
export function causeOf(error: unknown): string {
  return messageOf(error).replace(/\.$/, '');
}
