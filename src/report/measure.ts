import { textWidth } from './characters.ts';
import {
  CELL_PADDING,
  CONTENTS_WIDTH,
  FACT_LABEL_WIDTH,
  richCell,
  SIZE,
  TEXT_WIDTH,
  type Block,
  type Column,
  type Table,
} from './model.ts';

/** Roboto's own line is 1.172 times its size. */
const FONT_LINE = 1.172;
export const LINE_HEIGHT = { text: 1.15, table: 1.05 };
/** A table of more rows than this may be parted, though not before its third. */
const MOST_KEPT_ROWS = 16;

/** The room for the text of each column, and for its notes. */
export function columnWidths(columns: readonly Column[]): { text: number; note: number }[] {
  const spare = columns.reduce((left, { width = 0 }) => left - width, TEXT_WIDTH);
  const widths = columns.map(({ width }) => width ?? spare / columns.filter((column) => !column.width).length);
  return columns.map(({ noteSpan = 0 }, index) => ({
    text: widths[index]! - 2 * CELL_PADDING,
    note: widths.slice(index, index + noteSpan + 1).reduce((sum, width) => sum + width) - 2 * CELL_PADDING,
  }));
}

function textHeight(text: string, size: number, width: number, lineHeight = LINE_HEIGHT.text): number {
  const lines = text
    .split('\n')
    .reduce((count, line) => count + Math.max(1, Math.ceil(textWidth(line, size) / width)), 0);
  return lines * size * FONT_LINE * lineHeight;
}

function tableHeight({ title, columns, rows }: Table): number {
  const widths = columnWidths(columns);
  const cellHeight = (text: string | undefined, width: number): number =>
    text ? textHeight(text, SIZE.small, width, LINE_HEIGHT.table) : 0;
  const heights = (rows.length > MOST_KEPT_ROWS ? rows.slice(0, 3) : rows).map((row) =>
    Math.max(
      ...row
        .map(richCell)
        .map(({ text, note }, index) => cellHeight(text, widths[index]!.text) + cellHeight(note, widths[index]!.note)),
    ),
  );
  const head = (title ? 15 : 0) + (columns.some(({ label }) => label.includes('\n')) ? 21 : 12.5);
  return heights.reduce((sum, height) => sum + height + 3.3, head + 10);
}

/** The room that blocks need on one page, in points. It errs on the high side. */
export function heightOf(...blocks: Block[]): number {
  return blocks.reduce((sum, block) => sum + blockHeight(block), 0);
}

function blockHeight(block: Block): number {
  switch (block.kind) {
    case 'title':
      return 36 + textHeight(block.text, titleSize(block.text), TEXT_WIDTH - 30, 1);
    case 'heading':
      return 11 + textHeight(block.text, SIZE.heading, TEXT_WIDTH);
    case 'paragraph':
      return 5 + textHeight(`${block.lead ?? ''} ${block.text}`, block.isSmall ? SIZE.small : SIZE.body, TEXT_WIDTH);
    case 'callout':
      return 22 + textHeight(block.lines.join('\n'), SIZE.callout, TEXT_WIDTH);
    case 'facts': {
      const width = TEXT_WIDTH - FACT_LABEL_WIDTH - (block.contents ? CONTENTS_WIDTH + 24 : 0);
      const facts = textHeight(block.items.map(([, value]) => value).join('\n'), SIZE.body, width);
      return 6 + Math.max(facts, textHeight(block.contents?.join('\n') ?? '', SIZE.small, Infinity));
    }
    case 'figure':
      return 8 + block.drawing.height;
    case 'together':
      return heightOf(...block.blocks);
    case 'table':
      return tableHeight(block);
  }
}

/** A title that would not fit on one line is set smaller. */
export function titleSize(text: string): number {
  return textWidth(text, SIZE.title) > TEXT_WIDTH ? SIZE.section : SIZE.title;
}
