import type { ReactNode } from 'react';
import { BAND_MHZ } from '../../agreement/channels.ts';
import { patternOf } from '../../radio/antenna.ts';
import type { EtsiClass } from '../../radio/etsi.ts';
import { PatternPlots, type NamedPattern } from './PatternPlots.tsx';
import { UseButton } from './UseButton.tsx';

const DISH = { gainDbi: 42.5, diameterM: 0.6, frequencyMhz: BAND_MHZ.upper[0] };

const dish = (name: string): NamedPattern => ({ name, pattern: patternOf({ ...DISH, pattern: name }) });

export function EtsiEntry({ name }: { name: EtsiClass }): ReactNode {
  return (
    <>
      <h3>ETSI class {name.at(-1)}</h3>
      <p>
        The envelope of EN 302 217-4 for 24–30 GHz from 5° outward, and the F.699 main beam within it. It is shown for a{' '}
        {DISH.diameterM} m dish of {DISH.gainDbi} dBi; a transmitter keeps its own size and gain.
      </p>
      <p className="callout warn">
        The corner values come from one third-party transcription. Check them against the standard before you rely on
        them.
      </p>
      <PatternPlots shown={dish(name)} other={dish('F.699')} unit="dBi" />
      <div className="antenna-actions">
        <UseButton pattern={name} />
      </div>
    </>
  );
}
