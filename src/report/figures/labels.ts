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

/** Places labels one by one, most important first. One that finds no free room is left out. */
export class Labeller {
  readonly shapes: Shape[] = [];
  private readonly taken: Rect[] = [];
  private readonly width: number;
  private readonly height: number;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
  }

  reserve(rect: Rect): void {
    this.taken.push(rect);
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

  /** Beside the point, or with `reachPt` up to that far from it on a leader line. */
  beside(text: string, [x, y]: Point, style: TextStyle, reachPt = NEAR_PT): boolean {
    const [width, height] = sizeOf(text, style);
    for (let gapPt = NEAR_PT; gapPt <= reachPt; gapPt += 9) {
      for (const [right, down] of SIDES) {
        const stepPt = gapPt / Math.hypot(right, down);
        const tip: Point = [x + right * stepPt, y + down * stepPt];
        const rect: Rect = [tip[0] + ((right - 1) * width) / 2, tip[1] + ((down - 1) * height) / 2, width, height];
        if (!this.isFree(rect)) continue;
        if (gapPt > NEAR_PT) {
          const start: Point = [x + ((tip[0] - x) * 3.5) / gapPt, y + ((tip[1] - y) * 3.5) / gapPt];
          this.shapes.unshift(segment(start, tip, { stroke: '#000000', strokeWidth: 0.3 }));
        }
        this.put(text, rect, style, -right);
        return true;
      }
    }
    return false;
  }

  centred(text: string, [x, y]: Point, style: TextStyle): boolean {
    const [width, height] = sizeOf(text, style);
    const rect: Rect = [x - width / 2, y - height / 2, width, height];
    const isFree = this.isFree(rect);
    if (isFree) this.put(text, rect, style);
    return isFree;
  }

  /** The width is an estimate, so the text keeps to the `side` of its room that faces its point: −1 left, 1 right. */
  private put(text: string, rect: Rect, style: TextStyle, side = 0): void {
    const [x, y, width, height] = rect;
    this.reserve(rect);
    this.shapes.push(
      rectangle(x, y + 0.5, width, height - 1, {
        fill: '#ffffff',
        fillOpacity: 0.6,
      }),
      label(text, [x + (width * (side + 1)) / 2, y + height / 2 + 0.35 * style.fontSize], {
        ...style,
        textAnchor: ([undefined, 'middle', 'end'] as const)[side + 1],
      }),
    );
  }
}

function sizeOf(text: string, { fontSize }: TextStyle): [width: number, height: number] {
  return [textWidth(text, fontSize) + 1, fontSize + 2];
}
