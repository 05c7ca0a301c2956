import { useMemo, type ReactElement } from 'react';
import { applyVarmap, type VarmapOp } from 'ric-core';
import { argumentReadBy, clamp } from 'ric-core/internal';
import type { Picture } from '../model/shown';
import { RecordLink } from './record-link';
import { ShowMore } from './show-more';

const PLOT = { width: 124, height: 64, margin: 6 };
const MOST_MARKS = 16;

type Props = { readonly picture: Picture; readonly records: readonly number[] };

export function Varmaps({ picture, records }: Props): ReactElement {
  return (
    <div className="figures">
      <ShowMore records={records}>
        {(record) => {
          const varmap = picture.file.ops[record] as VarmapOp;
          return (
            <Varmap key={record} varmap={varmap} record={record} inputs={argumentsThrough(varmap, picture)} />
          );
        }}
      </ShowMore>
    </div>
  );
}

/** The values that now pass through a varmap: a font's last character, or the parameters that name it. */
function argumentsThrough({ id }: VarmapOp, { facts, scene }: Picture): number[] {
  const { args = [], firmware = 'enhanced' } = scene.call;
  if (facts.font) return args.filter((code) => code !== 0).slice(-1);
  const users = facts.nature.parameters.filter(({ uses }) => uses.some(({ varmap }) => varmap === id));
  const values = users.flatMap(({ index }) => args[argumentReadBy(firmware, index)] ?? []);
  return [...new Set(values)].slice(0, MOST_MARKS);
}

type VarmapProps = { readonly varmap: VarmapOp; readonly record: number; readonly inputs: readonly number[] };

function Varmap({ varmap, record, inputs }: VarmapProps): ReactElement {
  const { points } = varmap;
  const { x, y, line } = useMemo(() => {
    const [domains, ranges] = [points.map(({ domain }) => domain), points.map(({ range }) => range)];
    const toX = axis(domains, PLOT.margin, PLOT.width - PLOT.margin);
    const toY = axis(ranges, PLOT.height - PLOT.margin, PLOT.margin);
    return {
      x: toX,
      y: toY,
      line: points.map(({ domain, range }) => `${toX(domain)},${toY(range)}`).join(' '),
    };
  }, [points]);
  const marks = inputs.map((input) => ({ input, output: applyVarmap(varmap, input) }));
  const now = marks.map(({ input, output }) => `${input} → ${output}`).join(', ');
  return (
    <figure style={{ width: PLOT.width + 2 }}>
      <svg
        className="well plot"
        width={PLOT.width + 2}
        height={PLOT.height + 2}
        role="img"
        aria-label={`Plot of varmap ${varmap.id}${now && `: ${now}`}`}
      >
        <polyline points={line} />
        {marks.map(({ input, output }) => (
          <circle key={input} cx={x(input)} cy={y(output)} r={3.5} />
        ))}
      </svg>
      <figcaption className="ellipsis" title={now}>
        <RecordLink record={record}>Varmap {varmap.id}</RecordLink>{' '}
        <span className="muted">{now || 'unused'}</span>
      </figcaption>
    </figure>
  );
}

/** Maps the span of `values` onto `from`…`to`, holding anything beyond it at the ends. */
function axis(values: readonly number[], from: number, to: number): (value: number) => number {
  const min = Math.min(...values);
  const span = Math.max(...values) - min;
  return (value) => from + (to - from) * (span > 0 ? clamp((value - min) / span, 0, 1) : 0.5);
}
