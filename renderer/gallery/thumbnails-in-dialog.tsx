import { useMemo, type ReactElement } from 'react';
import { listed, plural } from 'ric-core/internal';
import type { FileVersion } from '../model/gallery-item';
import { usePalette } from '../state/hooks';
import { unpack } from '../ui/packed-picture';
import { Pixels } from '../ui/pixels';
import { useThumbnail } from './use-thumbnail';

const MOST_PICTURES = 3;
const MOST_NAMES = 12;
const PICTURE = { width: 108, height: 72 };

/** Shows which files a question is about: the first few by their pictures, and then by name. */
export function ThumbnailsInDialog({ files }: { readonly files: readonly FileVersion[] }): ReactElement {
  const others = files.slice(MOST_PICTURES, MOST_NAMES).map(({ name }) => `“${name}”`);
  if (files.length > MOST_NAMES) others.push(plural(files.length - MOST_NAMES, 'other file'));
  return (
    <>
      <div className="thumbnails-in-dialog">
        {files.slice(0, MOST_PICTURES).map((file) => (
          <FileFigure key={file.id} file={file} />
        ))}
      </div>
      {others.length > 0 && <p>Also {listed(others)}.</p>}
    </>
  );
}

function FileFigure({ file }: { readonly file: FileVersion }): ReactElement {
  const palette = usePalette();
  const box = useMemo(() => ({ ...PICTURE, ratio: devicePixelRatio }), []);
  const thumbnail = useThumbnail(file, box);
  return (
    <figure style={{ width: PICTURE.width }} title={file.name}>
      <div className="cell-picture centred" aria-hidden style={PICTURE}>
        {thumbnail?.picture && <Pixels {...unpack(thumbnail.picture, palette)} />}
        {thumbnail?.caption && <span className="cell-caption muted small">{thumbnail.caption}</span>}
      </div>
      <figcaption className="ellipsis small">{file.name}</figcaption>
    </figure>
  );
}
