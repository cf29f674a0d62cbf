import type { ReactNode } from 'react';

interface Props {
  onFiles: (files: File[]) => void;
  multiple?: boolean;
  children: ReactNode;
}

/** A file input that looks like a button. It takes any file, because readers go by content. */
export function FileButton({ onFiles, multiple, children }: Props): ReactNode {
  return (
    <label className="button">
      {children}
      <input
        type="file"
        className="visually-hidden"
        multiple={multiple}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // So that the same file, once mended, can be chosen again.
          target.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
    </label>
  );
}
