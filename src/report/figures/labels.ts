import { textWidth } from '../characters.ts';
import { label, rectangle, segment, type Point, type Shape, type TextStyle } from './drawing.ts';

export type Rect = [x: number, y: number, width: number, height: number];

/** Where a label may lie from its point, best first. */
const SIDES: readonly Point[] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];
const NEAR_PT = 5.5;
const LEADER_STEP_PT = 9;

/** Places labels one by one, most important first. One that finds no free room is left out. */
export class Labeller {
  readonly shapes: Shape[] = [];
  private readonly taken: Rect[] = [];
  private readonly width: number;
  private readonly height: number;
  /** For each square point of the map, whether a line runs through it. */
  private readonly inked: Uint8Array;

  constructor(width: number, height: number) {
    this.width = Math.ceil(width);
    this.height = Math.ceil(height);
    this.inked = new Uint8Array(this.width * this.height);
  }

  reserve(rect: Rect): void {
    this.taken.push(rect);
  }

  /** Labels keep off these lines where they can. */
  avoid(parts: readonly Point[][]): void {
    for (const part of parts) {
      part.slice(1).forEach(([x, y], index) => {
        const [fromX, fromY] = part[index]!;
        const steps = Math.ceil(Math.hypot(x - fromX, y - fromY));
        for (let step = 0; step < steps; step++)
          this.inked[
            Math.floor(fromY + ((y - fromY) * step) / steps) * this.width +
              Math.floor(fromX + ((x - fromX) * step) / steps)
          ] = 1;
      });
    }
  }

  isFree([x, y, width, height]: Rect): boolean {
    return (
      x > 2 &&
      y > 2 &&
      x + width < this.width - 2 &&
      y + height < this.height - 2 &&
      !this.taken.some(
        (other) => x < other[0] + other[2] && other[0] < x + width && y < other[1] + other[3] && other[1] < y + height,
      )
    );
  }

  /** Right beside the point and clear of all lines. */
  beside(text: string, point: Point, style: TextStyle): boolean {
    return this.around(text, point, style, NEAR_PT, false);
  }

  /** Up to `reachPt` from the point, on a leader, and over a line if need be. */
  near(text: string, point: Point, style: TextStyle, reachPt: number): boolean {
    for (let gapPt = NEAR_PT; gapPt <= reachPt; gapPt += LEADER_STEP_PT)
      if (this.around(text, point, style, gapPt, false) || this.around(text, point, style, gapPt, true)) return true;
    return false;
  }

  /** On the point and clear of all lines. */
  centred(text: string, [x, y]: Point, style: TextStyle): boolean {
    const [width, height] = sizeOf(text, style);
    return this.put(text, [x - width / 2, y - height / 2, width, height], style, 0, false);
  }

  private around(text: string, [x, y]: Point, style: TextStyle, gapPt: number, mayCover: boolean): boolean {
    const [width, height] = sizeOf(text, style);
    return SIDES.some(([right, down]) => {
      const at = (distancePt: number): Point => [
        x + (right * distancePt) / Math.hypot(right, down),
        y + (down * distancePt) / Math.hypot(right, down),
      ];
      const tip = at(gapPt);
      const rect: Rect = [tip[0] + ((right - 1) * width) / 2, tip[1] + ((down - 1) * height) / 2, width, height];
      if (!this.put(text, rect, style, -right, mayCover)) return false;
      if (gapPt > NEAR_PT) this.shapes.unshift(segment(at(3.5), tip, { stroke: '#000000', strokeWidth: 0.3 }));
      return true;
    });
  }

  private coversLine([x, y, width, height]: Rect): boolean {
    for (let row = Math.floor(y) + 1; row < y + height - 1; row++) {
      const start = row * this.width + Math.floor(x);
      if (this.inked.subarray(start, start + Math.ceil(width)).includes(1)) return true;
    }
    return false;
  }

  /** The width is an estimate, so the text keeps to the `side` of its room that faces its point: −1 left, 1 right. */
  private put(text: string, rect: Rect, style: TextStyle, side: number, mayCover: boolean): boolean {
    if (!this.isFree(rect) || (!mayCover && this.coversLine(rect))) return false;
    const [x, y, width, height] = rect;
    const textAnchor = ([undefined, 'middle', 'end'] as const)[side + 1];
    this.reserve(rect);
    if (mayCover) this.shapes.push(rectangle(x, y + 0.5, width, height - 1, { fill: '#ffffff', fillOpacity: 0.7 }));
    this.shapes.push(
      label(text, [x + (width * (side + 1)) / 2, y + height / 2 + 0.35 * style.fontSize], { ...style, textAnchor }),
    );
    return true;
  }
}

function sizeOf(text: string, { fontSize }: TextStyle): [width: number, height: number] {
  return [textWidth(text, fontSize) + 1, fontSize + 2];
}
