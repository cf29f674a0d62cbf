import type { Verdict } from '../engine/results.ts';
import type { Drawing } from './figures/drawing.ts';

/** A4, in points. */
export const PAGE = { width: 595.28, height: 841.89, side: 42, top: 58, bottom: 50 };
export const TEXT_WIDTH = PAGE.width - 2 * PAGE.side;
export const TEXT_HEIGHT = PAGE.height - PAGE.top - PAGE.bottom;

export const INK = { text: '#18212d', muted: '#566273', rule: '#c9d0da', tint: '#eef1f5', bad: '#b51c23' };

export interface RichCell {
  text?: string;
  /** A quieter line under the text. */
  note?: string;
  bold?: boolean;
  isBad?: boolean;
  /** Drawn as the verdict's symbol, in place of any text. */
  symbol?: Verdict;
}
export type Cell = string | RichCell;

export interface Column {
  label: string;
  /** In points. Columns without one share what is left. */
  width?: number;
  isNumber?: boolean;
}

export interface Table {
  kind: 'table';
  /** Repeated with the column labels on each page. */
  title?: string;
  columns: Column[];
  rows: Cell[][];
}

/** A report is plain data, so that the PDF and the preview show the same. */
export type Block =
  | { kind: 'title'; kicker: string; text: string }
  | { kind: 'heading'; level: 1 | 2; text: string }
  | { kind: 'paragraph'; lead?: string; text: string; isSmall?: boolean }
  | { kind: 'callout'; lines: string[] }
  | { kind: 'facts'; items: [label: string, value: string][] }
  | { kind: 'figure'; drawing: Drawing }
  | { kind: 'together'; blocks: Block[] }
  | Table;

export interface Section {
  title: string;
  /** Whether the blocks open with a title of their own, so that the section's serves only as its bookmark. */
  hasOwnTitle?: boolean;
  isLandscape?: boolean;
  /** Follows on the same page as the section before it. */
  runsOn?: boolean;
  /** Worked out when called, so that a preview pays for one section only. */
  blocks: () => Iterable<Block>;
}

export function richCell(cell: Cell): RichCell {
  return typeof cell === 'string' ? { text: cell } : cell;
}

export function paragraph(text: string, lead?: string): Block {
  return { kind: 'paragraph', text, lead };
}

export function smallPrint(text: string, lead?: string): Block {
  return { kind: 'paragraph', text, lead, isSmall: true };
}

export function heading(text: string): Block {
  return { kind: 'heading', level: 2, text };
}

/** Blocks that are not parted by a page break. */
export function together(...blocks: Block[]): Block {
  return { kind: 'together', blocks };
}

export function numberColumn(label: string, width: number): Column {
  return { label, width, isNumber: true };
}

export function columnWidths(columns: readonly Column[], totalWidth: number): number[] {
  const spare = columns.reduce((left, { width = 0 }) => left - width, totalWidth);
  return columns.map(({ width }) => width ?? spare / columns.filter((column) => !column.width).length);
}
