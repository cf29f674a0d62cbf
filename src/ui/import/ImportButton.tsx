export function ImportButton(): null {
  return null;
}
