import { allowanceAt, type Allowance, type AllowanceChoice } from '../../engine/heat/allowance.ts';
import { Easel, type Picture, type Subject } from '../../engine/heat/easel.ts';
import type { HeatFilter, HeatReading } from '../../engine/heat/field.ts';
import type { Frame } from '../../engine/heat/frame.ts';
import type { LonLat } from '../../geo/geodesy.ts';
import { rulesOf } from '../../plan/rules.ts';
import type { Session } from '../session.ts';

const easel = new Easel();

/** Begins the pictures of a screen, for the plan as it is now, and works for one slice. */
export function start({ plan, geography }: Session, subject: Subject, screen: Frame): Picture | undefined {
  easel.start(plan, geography, subject, screen);
  return easel.resume();
}

/** One more slice, for the plan as it was at the start. */
export function resume(_session: Session): Picture | undefined {
  return easel.resume();
}

export function sumAt({ plan, geography }: Session, filter: HeatFilter, at: LonLat): HeatReading | undefined {
  return easel.fieldOf(plan, geography, filter).readingAt(at);
}

export function allowance({ plan, geography }: Session, choice: AllowanceChoice, at: LonLat): Allowance | undefined {
  return allowanceAt(geography, rulesOf(plan), choice, at);
}
