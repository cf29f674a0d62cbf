import type { Xyz } from '../geo/geodesy.ts';
import { spanStack, type Line, type Span } from '../geo/line.ts';
import { TOLERANCE, type Peak } from './peak.ts';
import type { Source } from './source.ts';
import { Spectrum } from './spectrum.ts';

/** One transmitter in a sum, with its own highest pfd on the test line. */
export interface Member {
  source: Source;
  peak: Peak;
}

/** What a crowd can put on one span. */
export class Level {
  readonly span: Span;
  /** The members that are still followed one by one, and their bounds on the span. */
  members = new Int32Array(0);
  bounds = new Float64Array(0);
  count = 0;
  /** The bounds of all the others, added up regardless of frequency. */
  slack = 0.5;
  /** No sum on the span is higher. */
  bound = 0.5;

  constructor(span: Span) {
    this.span = span;
  }

  reset(capacity: number, slack: number): void {
    if (this.members.length < capacity) {
      this.members = new Int32Array(2 * capacity);
      this.bounds = new Float64Array(2 * capacity);
    }
    this.count = 0;
    this.slack = slack;
  }
}

const levels = spanStack().map((span) => new Level(span));

/** The members of one check, and the bounds on their sum that a walk down the test line needs. */
export class Crowd {
  readonly members: readonly Member[];
  readonly sources: Source[];
  readonly spectrum: Spectrum;
  private readonly line: Line;

  constructor(members: readonly Member[], line: Line) {
    this.members = members;
    this.sources = members.map((member) => member.source);
    this.spectrum = new Spectrum(this.sources);
    this.line = line;
  }

  /** The whole line, on which each member is bounded by its own peak. */
  top(): Level {
    const level = levels[0]!;
    level.reset(this.members.length, 0);
    this.spectrum.clear();
    for (const { peak } of this.members) {
      level.members[level.count] = level.count;
      level.bounds[level.count] = peak.pfd * TOLERANCE;
      this.spectrum.add(level.count++, peak.pfd * TOLERANCE);
    }
    level.bound = this.line.whole(level.span).isGap ? 0 : this.spectrum.highest();
    return level;
  }

  /** Halves a level's span into {@link child} 0 and 1 of this depth. */
  split(level: Level, depth: number): void {
    this.line.split(level.span, levels[2 * depth]!.span, levels[2 * depth + 1]!.span);
  }

  child(depth: number, side: number): Level {
    return levels[2 * depth + side]!;
  }

  /**
   * Bounds the crowd on a child's span, and leaves the bounds by frequency in the spectrum. Weak members go into the
   * slack for as long as it stays under `allowance`. A bound of at most `coarse` is handed down as it is, which costs
   * next to nothing; the total of those is returned.
   */
  narrow(parent: Level, level: Level, allowance: number, coarse = 0): number {
    const { spectrum, sources } = this;
    level.reset(parent.count, parent.slack);
    spectrum.clear();
    level.bound = 0;
    if (level.span.isGap) return 0;
    let handedDown = 0;
    const weak = (allowance - parent.slack) / parent.count;
    for (let index = 0; index < parent.count; index++) {
      const member = parent.members[index]!;
      let bound = parent.bounds[index]!;
      if (bound > weak) {
        if (bound > coarse) bound = Math.min(bound, sources[member]!.bound(level.span, weak));
        else handedDown += bound;
      }
      if (bound <= weak) {
        level.slack += bound;
      } else {
        level.members[level.count] = member;
        level.bounds[level.count++] = bound;
        spectrum.add(member, bound);
      }
    }
    level.bound = spectrum.highest() + level.slack;
    return handedDown;
  }

  /**
   * The highest sum at a point, of the members that a level follows with a bound above `coarse`. Leaves the sums by
   * frequency in the spectrum.
   */
  sumOfFollowed(level: Level, x: number, y: number, z: number, coarse = 0): number {
    this.spectrum.clear();
    for (let index = 0; index < level.count; index++) {
      const member = level.members[index]!;
      if (level.bounds[index]! > coarse) this.spectrum.add(member, this.sources[member]!.pfdAt(x, y, z));
    }
    return this.spectrum.highest();
  }

  /** The same for all members. */
  sumAt(point: Xyz): number {
    this.spectrum.clear();
    for (let member = 0; member < this.sources.length; member++) {
      this.spectrum.add(member, this.sources[member]!.pfdAt(point[0], point[1], point[2]));
    }
    return this.spectrum.highest();
  }
}
