export function ReportDialog(): null {
  return null;
}
