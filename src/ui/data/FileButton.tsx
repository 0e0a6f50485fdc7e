import type { ReactElement } from 'react';
import { Icon } from '../text/Icon';

export function FileButton({ label, onFiles }: { label: string; onFiles: (files: File[]) => void }): ReactElement {
  return (
    <label className="button small file-button">
      <Icon name="upload" /> <span>{label}</span>
      <input
        type="file"
        multiple
        className="visually-hidden"
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          // Or else choosing the same file again, once mended, would be no change.
          target.value = '';
        }}
      />
    </label>
  );
}
