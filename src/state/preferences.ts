/** Small choices that belong to this browser, not to a plan. Where storage is blocked or full they last for the visit. */
export function readPreference(name: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(`borderflux.${name}`) ?? 'null');
  } catch {
    return null;
  }
}

export function writePreference(name: string, value: unknown): void {
  try {
    localStorage.setItem(`borderflux.${name}`, JSON.stringify(value));
  } catch {
    // Nothing of the plan is lost, and the saving of plans reports the state of the storage.
  }
}
