import type { ReactNode } from 'react';
import { formatMargin } from '../../plan/text.ts';

/** A margin in dB, without its unit. Null stands for more than 40 dB. */
export function Margin({ marginDb }: { marginDb: number | null }): ReactNode {
  const tone = marginDb === null ? 'muted' : marginDb < 0 ? 'bad' : '';
  return <span className={`number ${tone}`}>{formatMargin(marginDb)}</span>;
}
