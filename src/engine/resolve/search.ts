import { stepUpDbm } from '../advice/power.ts';
import { isChanged, radiosOf, type Board, type Link, type Tuning } from './board.ts';
import { ceilingsDbmOf, costOfPowers, fit, isFit, type Fit, type FitOptions, type Obstacle } from './fit.ts';
import { GUARD_DB } from './ledger.ts';

/** How hard to try to make room for one link. Effort is counted in fits, never in time, so that the result is repeatable. */
export interface Effort {
  /** How long a chain of links, each moved for the one before, may be. 0 moves no other link. */
  depth: number;
  fits: number;
}

/** The most links that are moved aside for any one. */
const MOST_DISPLACED = 4;
const SAME_COST = 1e-6;

/** The tunings on which a link could keep its promises if it were alone: the cheapest first, then the roomiest. */
export function candidatesFor(board: Board, link: Link): { tuning: Tuning; leastCost: number }[] {
  return board
    .tuningsOf(link)
    .flatMap((tuning) => {
      const ceilingsDbm = ceilingsDbmOf(board, tuning);
      if (ceilingsDbm.some((powerDbm, index) => !(powerDbm >= link.leastPowersDbm[index]!))) return [];
      const leastCost = Number(costOfPowers(tuning, ceilingsDbm).toFixed(6));
      return { tuning, leastCost, marginDb: Math.min(...tuning.marginsDb) };
    })
    .sort((a, b) => a.leastCost - b.leastCost || b.marginDb - a.marginDb);
}

/** Promises to clear every radio of a link that the planner would have to coordinate. Returns how to take that back. */
export function promiseLink({ ledger }: Board, link: Link): (() => void) | undefined {
  const ids = link.original
    .filter(({ id }, index) => !ledger.promises.has(id) && !['foreign', 'coordinated'].includes(link.pins[index]!))
    .map(({ id }) => id);
  for (const id of ids) ledger.promises.set(id, GUARD_DB);
  return ids.length > 0 ? () => ids.forEach((id) => ledger.promises.delete(id)) : undefined;
}

/** Finds a place for one link, moving others aside if it must. */
class Search {
  private readonly board: Board;
  private fitsLeft: number;
  /** The links of the chain being tried, which may not be moved again. */
  private readonly busy = new Set<Link>();

  constructor(board: Board, fits: number) {
    this.board = board;
    this.fitsLeft = fits;
  }

  /** The cheapest fit for a lifted link, if one costs less than `toBeat`. */
  bestFit(link: Link, toBeat = Infinity): Fit | undefined {
    let best: Fit | undefined;
    for (const { tuning, leastCost } of candidatesFor(this.board, link)) {
      const spareDb = (best?.cost ?? toBeat) - leastCost;
      if (spareDb <= SAME_COST) break;
      // A deeper cut than this could not be the cheapest, so it need not be looked for.
      const floorsDbm = ceilingsDbmOf(this.board, tuning).map((ceilingDbm, index) =>
        Math.max(link.leastPowersDbm[index]!, Math.min(ceilingDbm, stepUpDbm(ceilingDbm - spareDb))),
      );
      const outcome = this.fit(link, tuning, { floorsDbm });
      if (isFit(outcome) && outcome.cost + SAME_COST < (best?.cost ?? toBeat)) best = outcome;
    }
    return best;
  }

  /** Puts a lifted link back somewhere. */
  place(link: Link, depth: number): boolean {
    const best = this.bestFit(link);
    if (best) this.board.put(link, best.stations);
    if (best || depth === 0) return best !== undefined;
    this.busy.add(link);
    const candidates = candidatesFor(this.board, link);
    const isPlaced = [false, true].some((isQuiet) =>
      candidates.some(({ tuning }) => this.board.attempt(() => this.displace(link, tuning, isQuiet, depth))),
    );
    this.busy.delete(link);
    return isPlaced;
  }

  private fit(link: Link, tuning: Tuning, options: FitOptions): Fit | Obstacle {
    this.fitsLeft--;
    return fit(this.board, link, tuning, options);
  }

  /** Lifts whatever is in the way of a tuning, takes it, and finds new places for what was lifted. */
  private displace(link: Link, tuning: Tuning, isQuiet: boolean, depth: number): boolean {
    const { board } = this;
    const lifted: Link[] = [];
    while (this.fitsLeft > 0) {
      const outcome = this.fit(link, tuning, { isQuiet });
      if (isFit(outcome)) {
        board.put(link, outcome.stations);
        return lifted.every((other) => this.place(other, depth - 1));
      }
      const movable = outcome.parties
        .map((id) => board.linkOf(id))
        .filter((other) => other.ears && !this.busy.has(other) && other.pins.includes(undefined));
      // The second try, at the least power, also takes the other way out of a conflict between two other links.
      const other = (isQuiet && outcome.parties.length > 2 ? movable[1] : undefined) ?? movable[0];
      if (!other || lifted.length === MOST_DISPLACED) return false;
      board.lift(other);
      lifted.push(other);
    }
    return false;
  }
}

/** Clears a link if it can. From then on it stays clear. */
export function clearLink(board: Board, link: Link, { depth, fits }: Effort): boolean {
  const retract = promiseLink(board, link);
  if (!retract) return false;
  const isCleared =
    candidatesFor(board, link).length > 0 &&
    board.commit(() => {
      board.lift(link);
      return new Search(board, fits).place(link, depth);
    });
  if (!isCleared) retract();
  return isCleared;
}

/** Gives a changed link back what power it can have and, if it may retune, a cheaper place or its original one. */
export function easeLink(board: Board, link: Link, mayRetune: boolean): void {
  const radios = radiosOf(link);
  const floorsDbm = radios.map(({ powerDbm }) => powerDbm);
  const isCut = floorsDbm.some((powerDbm, index) => powerDbm < link.original[index]!.powerDbm);
  if (mayRetune ? !isChanged(link) : !isCut) return;
  const tuning = board.tuningsOf(link).find((one) => one.radios[0]!.frequencyMhz === radios[0]!.frequencyMhz)!;
  if (costOfPowers(tuning, floorsDbm) <= candidatesFor(board, link)[0]!.leastCost + SAME_COST) return;
  board.commit(() => {
    board.lift(link);
    const staying = fit(board, link, tuning, { floorsDbm });
    if (!isFit(staying)) return false;
    const moving = mayRetune ? new Search(board, 0).bestFit(link, staying.cost) : undefined;
    board.put(link, (moving ?? staying).stations);
    return true;
  });
}

/** Whether a link that still fails could be cleared if no other were in its way. */
export function isClearableAlone(board: Board, link: Link): boolean {
  const retract = promiseLink(board, link);
  const isClearable = retract !== undefined && candidatesFor(board, link).length > 0;
  retract?.();
  return isClearable;
}
