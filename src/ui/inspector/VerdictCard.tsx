import type { ReactNode } from 'react';
import { COUNTRY_NAMES } from '../../agreement/countries.ts';
import { countVerdicts, VERDICTS, type TransmitterResult, type Verdict } from '../../engine/results.ts';
import { coordinateWith, describeResult } from '../../engine/sentences.ts';
import { formatCount, formatDistance, listOf } from '../../plan/text.ts';
import type { Transmitter } from '../../plan/types.ts';
import { useInspection } from '../../state/inspection.ts';
import { useResults } from '../../state/results-store.ts';
import { focusOn } from '../../state/view-store.ts';
import { VerdictLabel } from '../kit/parts.tsx';
import { PlanResults } from '../kit/PlanResults.tsx';
import { StationTags } from '../stations/StationTags.tsx';

const TONES: Record<Verdict, string> = {
  clear: 'good',
  'exceeds-in-sum': 'warn',
  'exceeds-alone': 'bad',
  'not-covered': '',
};

function consequence(result: TransmitterResult): string {
  if (result.verdict === 'clear') return 'No coordination needed';
  const countries = coordinateWith(result);
  if (countries.length === 0) return 'Not exempt';
  return countries.length > 1
    ? `Coordinate: ${countries.join(' ')}`
    : `Coordinate with ${COUNTRY_NAMES[countries[0]!]}`;
}

function Whereabouts({ result: { country, zones } }: { result: TransmitterResult }): ReactNode {
  const border = useInspection((state) => state.station?.nearestBorder);
  const near = border && zones[border.to];
  return (
    <p className="whereabouts hint" data-testid="whereabouts">
      {/* The key replays the highlight each time the station crosses a border. */}
      <strong key={country}>{country ? COUNTRY_NAMES[country] : 'Outside the four countries'}</strong>
      {near && ` · zone ${listOf(near)} · ${formatDistance(border.distanceM)} from ${border.to}`}
    </p>
  );
}

export function VerdictCard({ radio }: { radio: Transmitter }): ReactNode {
  const result = useResults((state) => state.byId.get(radio.id));
  if (!result) return <p className="verdict-card callout muted">Not checked yet</p>;
  const key = result.notCovered ? undefined : result.decider?.check.key;
  return (
    <PlanResults>
      <div className={`verdict-card callout ${TONES[result.verdict]}`} data-testid="verdict">
        <p className="row">
          <strong className="grow" role="status">
            <VerdictLabel verdict={result.verdict} />
          </strong>
          <span className="clip">{consequence(result)}</span>
        </p>
        <p className="sentence">
          {describeResult(result)}{' '}
          {key && (
            <button type="button" className="link" onClick={() => focusOn({ key, withId: radio.id })}>
              Why?
            </button>
          )}
        </p>
      </div>
      <div className="row wrap">
        <Whereabouts result={result} />
        <StationTags radio={radio} result={result} />
      </div>
    </PlanResults>
  );
}

export function ManyVerdicts({ ids }: { ids: string[] }): ReactNode {
  const byId = useResults((state) => state.byId);
  const counts = countVerdicts(ids.flatMap((id) => byId.get(id) ?? []));
  return (
    <PlanResults className="row wrap">
      {VERDICTS.filter((verdict) => counts[verdict] > 0).map((verdict) => (
        <span key={verdict} className="callout row">
          <VerdictLabel verdict={verdict} /> <strong>{formatCount(counts[verdict])}</strong>
        </span>
      ))}
    </PlanResults>
  );
}
