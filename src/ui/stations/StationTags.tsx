import { EyeOff, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StationRow } from '../../state/station-rows.ts';

/** What sets a transmitter apart, beside its name. */
export function StationTags({ radio, result }: StationRow): ReactNode {
  return (
    <>
      {radio.excluded && <span className="tag warn">left out</span>}
      {result?.isNearMiss && <span className="tag warn">near miss</span>}
      {radio.status === 'coordinated' && <span className="tag">coordinated</span>}
      {radio.hidden && <EyeOff className="muted" role="img" aria-label="hidden" />}
      {radio.locked && <Lock className="muted" role="img" aria-label="locked" />}
    </>
  );
}
