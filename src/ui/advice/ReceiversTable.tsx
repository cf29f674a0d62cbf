export function ReceiversTable(): null {
  return null;
}
