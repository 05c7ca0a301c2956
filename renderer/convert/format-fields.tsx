import type { ReactElement, ReactNode } from 'react';
import { FORMATS } from 'ric-core';
import { FORMAT_TITLES } from '../model/export-choice';
import { useApp, useLastChoices } from '../state/hooks';
import { Checkbox, NumberRow, SelectRow } from '../ui/controls';
import { chooseFormat } from './actions';

export function FormatFields({ children }: { readonly children?: ReactNode }): ReactElement {
  const app = useApp();
  const { format, scale, transparent } = useLastChoices();
  return (
    <div className="form">
      <SelectRow
        label="Format"
        value={format}
        options={FORMAT_TITLES}
        onChange={(chosen) => chooseFormat(app, chosen)}
      />
      {children}
      {FORMATS[format].isImage && (
        <NumberRow
          label="Scale"
          value={scale}
          min={1}
          max={256}
          onChange={(chosen) => app.lastChoices.put({ scale: chosen })}
        />
      )}
      {FORMATS[format].canBeTransparent && (
        <Checkbox checked={transparent} onChange={(chosen) => app.lastChoices.put({ transparent: chosen })}>
          Transparent paper
        </Checkbox>
      )}
    </div>
  );
}
