import type { ReactElement, ReactNode } from 'react';
import { FORMATS, type Format } from 'ric-core';
import { create } from 'zustand';
import { Checkbox, NumberField, Select } from '../ui/controls';
import { FORMAT_TITLES, HANDY_SCALE, handyScaleFor } from '../model/export-choice';

const SEE_THROUGH: readonly Format[] = ['png', 'svg', 'gif'];

/** Shared by both export dialogs, and kept while the app runs. */
export const useExportChoice = create<{ format: Format; scale: number; transparent: boolean }>(() => ({
  format: 'png',
  scale: HANDY_SCALE,
  transparent: false,
}));

export function FormatFields({ children }: { readonly children?: ReactNode }): ReactElement {
  const { format, scale, transparent } = useExportChoice();
  const choose = useExportChoice.setState;
  return (
    <div className="form">
      <label>
        <span>Format</span>
        <Select
          label="Format"
          value={format}
          options={FORMAT_TITLES}
          onChange={(chosen) =>
            choose({
              format: chosen,
              ...((chosen === 'rgf' || format === 'rgf') && { scale: handyScaleFor(chosen) }),
            })
          }
        />
      </label>
      {children}
      {FORMATS[format].isImage && (
        <label>
          <span>Scale</span>
          <NumberField
            label="Scale"
            value={scale}
            min={1}
            max={256}
            onChange={(chosen) => choose({ scale: chosen })}
          />
        </label>
      )}
      {SEE_THROUGH.includes(format) && (
        <Checkbox checked={transparent} onChange={(chosen) => choose({ transparent: chosen })}>
          Transparent paper
        </Checkbox>
      )}
    </div>
  );
}
