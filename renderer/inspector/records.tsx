import { useEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { fieldsOf, nameOf, optionNames, type Op, type ResolvedRecord } from 'ric-core';
import { plural } from 'ric-core/internal';
import type { Picture } from '../model/shown';
import { useApp, useControls, useEditorParts } from '../state/hooks';
import { Slider } from '../ui/controls';
import { indexAfterKey } from '../ui/list-keys';
import { MoreInSource } from '../ui/message';
import { VirtualList } from '../ui/virtual-list';
import { scrubRecords } from './actions';
import { explainField, fieldValue, resolveShown } from './field-values';
import { HexView } from './hex-view';

const ROW_HEIGHT = 24;
const PAGE_KEY_ROWS = 8;
/** A polygon can have 32,000 fields. */
const MOST_FIELDS = 41;

type Props = { readonly picture: Picture };

export function Records({ picture }: Props): ReactElement {
  const { controls } = useApp();
  const { ops, tail } = picture.file;
  // Damaged bytes at the end are listed as if they were one more record.
  const count = ops.length + (tail.length > 0 ? 1 : 0);
  const chosen = useControls(({ selectedRecord }) => selectedRecord);
  const selected = chosen !== undefined && chosen < count ? chosen : undefined;

  const editor = useEditorParts();
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    controls.showRecords(true);
    return () => controls.showRecords(false);
  }, [controls]);
  useEffect(() => {
    if (selected !== undefined) ref.current!.scrollIntoView({ block: 'nearest' });
  }, [selected]);

  return (
    <div ref={ref} className="stack">
      {editor ? <editor.RecordButtons /> : ops.length > 1 && <Scrubber total={ops.length} />}
      <RecordList picture={picture} count={count} selected={selected} />
      {selected === undefined ? (
        <p className="muted small">
          {editor
            ? 'Select a record to change it.'
            : 'Select a record, or click a pixel to find the one that painted it.'}
        </p>
      ) : editor && (ops[selected]?.type ?? 'raw') !== 'raw' ? (
        <editor.RecordFields key={selected} index={selected} />
      ) : (
        <RecordDetails picture={picture} index={selected} />
      )}
    </div>
  );
}

function Scrubber({ total }: { readonly total: number }): ReactElement {
  const app = useApp();
  const drawn = Math.min(useControls(({ recordCount }) => recordCount) ?? total, total);
  return (
    <label className="row">
      Draw up to
      <Slider
        aria-label="Draw up to record"
        min={0}
        max={total}
        value={drawn}
        onChange={(count) => scrubRecords(app, count, total)}
      />
      <span className="muted scrub-count even-digits" style={{ width: `${String(total).length * 2 + 1}ch` }}>
        {drawn}/{total}
      </span>
    </label>
  );
}

function RecordList(props: Props & { count: number; selected?: number }): ReactElement {
  const { picture, count, selected } = props;
  const { controls } = useApp();
  const { ops, offsets, tail } = picture.file;
  const drawn = useControls(({ recordCount }) => recordCount) ?? Infinity;
  const onKeyDown = (event: KeyboardEvent): void => {
    const next = indexAfterKey(event.key, selected ?? -1, count, PAGE_KEY_ROWS);
    if (next === undefined) return;
    event.preventDefault();
    controls.selectRecord(next);
  };

  const rows = (start: number, end: number) => {
    const resolved = resolveShown(picture, start, end);
    return (index: number): ReactElement => {
      const op = ops[index];
      const record = resolved?.get(index);
      return (
        <div
          id={`record-${index}`}
          className={record && index < drawn ? 'record row' : 'record row not-drawn'}
          role="option"
          aria-selected={index === selected}
          aria-posinset={index + 1}
          aria-setsize={count}
          onClick={() => controls.selectRecord(index === selected ? undefined : index)}
        >
          <span className="muted record-offset">{offsets[index]}</span>{' '}
          <span className="record-name">{op ? nameOf(op) : 'damaged'}</span>{' '}
          <span className="muted ellipsis">
            {!op ? plural(tail.length, 'byte') : resolved && summaryOf(op, record)}
          </span>
        </div>
      );
    };
  };

  return (
    <VirtualList
      className="well record-list even-digits"
      data-focus="records"
      role="listbox"
      aria-label="Records"
      aria-activedescendant={selected === undefined ? undefined : `record-${selected}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      count={count}
      rowHeight={ROW_HEIGHT}
      reveal={selected}
      rows={rows}
    />
  );
}

function summaryOf(op: Op, record: ResolvedRecord | undefined): string {
  if (!record) return 'the brick has stopped';
  if (op.type === 'raw') return 'too short, skipped';
  if (op.type === 'sprite') return `id ${op.id}, ${op.rowBytes * 8}×${op.rows}`;
  if (op.type === 'varmap') return `id ${op.id}, ${plural(op.points.length, 'point')}`;
  if (op.type === 'description') return `${op.width}×${op.height}`;
  const options = optionNames(fieldValue(record, 'options'));
  if (op.type === 'polygon') return [...options, plural(op.points.length, 'point')].join(', ');
  const fields = record.fields.filter(({ name }) => name !== 'options');
  const spelt = fields.map(
    ({ name, value, reference }) => `${name} ${reference ? `p${reference.index}→` : ''}${value}`,
  );
  return [...options, ...spelt].join(', ');
}

function RecordDetails({ picture, index }: Props & { readonly index: number }): ReactElement {
  const { bytes, file } = picture;
  const op = file.ops[index];
  const stored = op ? fieldsOf(op).map((field) => ({ ...field, value: field.word })) : [];
  const fields = resolveShown(picture, index, index + 1)?.get(index)?.fields ?? stored;
  return (
    <>
      {fields.length > 0 && (
        <table className="fields" aria-label="Fields">
          <tbody>
            {fields.slice(0, MOST_FIELDS).map((field) => (
              <tr key={field.name}>
                <th scope="row" className="muted">
                  {field.name}
                </th>
                <td>{field.value}</td>
                <td className="muted">{explainField(field)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <MoreInSource count={fields.length - MOST_FIELDS} noun="field" />
      <HexView bytes={bytes} start={file.offsets[index]} end={file.offsets[index + 1]} />
    </>
  );
}
