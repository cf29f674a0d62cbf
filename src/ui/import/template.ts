import { BASIC_COLUMNS } from '../../formats/export/columns.ts';
import { download } from '../../state/download.ts';

/** The byte-order mark makes Excel save it again as UTF-8. */
export function downloadTemplate(): void {
  download('station-table.csv', `\uFEFF${BASIC_COLUMNS.map(({ heading }) => heading).join(',')}\r\n`, 'text/csv');
}
