import { ChevronDown, FileDown, FileUp } from 'lucide-react';
import type { ChangeEvent, ReactNode } from 'react';
import { offerFiles } from '../../state/import-store.ts';
import { Menu, MenuItem } from '../kit/Menu.tsx';
import { downloadTemplate } from './template.ts';
import './import.css';

/** A button that opens the file picker. */
export function FilePicker({ children }: { children: ReactNode }): ReactNode {
  const offer = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    offerFiles(target.files ?? []);
    // Otherwise the same file, mended and picked again, would raise no event.
    target.value = '';
  };
  return (
    <label className="button file-picker">
      <FileUp />
      {children}
      <input type="file" multiple className="visually-hidden" onChange={offer} />
    </label>
  );
}

export function ImportButton(): ReactNode {
  return (
    <div className="split-button">
      <FilePicker>Import file</FilePicker>
      <Menu
        trigger={
          <button type="button" className="button icon" aria-label="Template and formats" title="Template and formats">
            <ChevronDown />
          </button>
        }
      >
        <MenuItem onSelect={downloadTemplate}>
          <FileDown />
          Download a blank table
        </MenuItem>
        <p className="hint import-kinds">
          Drop a file anywhere, or paste cells from a spreadsheet. Borderflux reads CSV, TSV, XLSX, KML, KMZ, GeoJSON,
          HCM records, antenna patterns and its own plans.
        </p>
      </Menu>
    </div>
  );
}
