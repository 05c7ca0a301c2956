import type { ReactElement } from 'react';
import { hex } from 'ric-core/internal';
import { VirtualList } from '../ui/virtual-list';

const BYTES_PER_ROW = 8;
const ROW_HEIGHT = 18;

interface HexViewProps {
  readonly bytes: Uint8Array;
  /** The part to show, with offsets counted from the start of the file. */
  readonly start?: number;
  readonly end?: number;
}

export function HexView({ bytes, start = 0, end = bytes.length }: HexViewProps): ReactElement {
  const renderRow = (row: number): ReactElement => {
    const offset = start + row * BYTES_PER_ROW;
    const values = [...bytes.subarray(offset, Math.min(offset + BYTES_PER_ROW, end))];
    return (
      <div className="hex-row">
        <span className="muted">{offset}</span>
        <span>{values.map((byte) => hex(byte, 2)).join(' ')}</span>
        <span className="muted">
          {values.map((byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '·')).join('')}
        </span>
      </div>
    );
  };
  return (
    <VirtualList
      key={start}
      className="well hex-view"
      role="group"
      aria-label="Bytes"
      tabIndex={0}
      count={Math.ceil((end - start) / BYTES_PER_ROW)}
      rowHeight={ROW_HEIGHT}
      rows={() => renderRow}
    />
  );
}
