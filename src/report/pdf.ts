// The browser build runs under Node too, and reads no files, so both get the same code and fonts.
import pdfMake from 'pdfmake/build/pdfmake.js';
import fontFiles from 'pdfmake/build/vfs_fonts.js';
import type { Content, CustomTableLayout, TableCell, TDocumentDefinitions } from 'pdfmake/interfaces';
import { printable, shortened, textWidth } from './characters.ts';
import { svgOf, symbolDrawing } from './figures/drawing.ts';
import { columnWidths, INK, PAGE, richCell, TEXT_WIDTH, type Block, type Cell, type Section, type Table } from './model.ts';

export interface Attachment {
  name: string;
  description: string;
  bytes: Uint8Array;
}

export interface Paper {
  /** Such as "Coordination report". */
  name: string;
  title: string;
  author: string;
  reference: string;
  date: Date;
  creator: string;
  footer: string;
  sections: (Omit<Section, 'blocks'> & { blocks: Block[] })[];
  attachments: Attachment[];
}

const CELL_SIZE = 7.5;
const CELL_PADDING = 2.5;
const MISSING_NOTE =
  'The font of this document lacks some characters of the names or notes above. Each is printed as its Unicode number: U+ and hexadecimal digits, in square brackets.';

pdfMake.addVirtualFileSystem(fontFiles);

function tableLayout(headerRows: number): CustomTableLayout {
  return {
    hLineWidth: (row) => (row < headerRows ? 0 : row === headerRows ? 0.6 : 0.3),
    hLineColor: (row) => (row === headerRows ? INK.muted : INK.rule),
    vLineWidth: () => 0,
    fillColor: (row) => (row === headerRows - 1 ? INK.tint : null),
    paddingLeft: () => CELL_PADDING,
    paddingRight: () => CELL_PADDING,
    paddingTop: () => 2,
    paddingBottom: () => 1,
  };
}

/** Turns blocks into pdfmake's content. */
class Typesetter {
  hasMissing = false;
  private width = TEXT_WIDTH;
  private sectionId = '';

  section({ title, hasOwnTitle, isLandscape, runsOn, blocks }: Paper['sections'][number], index: number): Content {
    this.width = (isLandscape ? PAGE.height : PAGE.width) - 2 * PAGE.side;
    this.sectionId = `section-${index}`;
    const opening: Block[] = hasOwnTitle ? [] : [{ kind: 'heading', level: 1, text: title }];
    const [first, ...rest] = blocks;
    const isKept = runsOn && first && first.kind !== 'table';
    const all: Block[] = isKept ? [{ kind: 'together', blocks: [...opening, first] }, ...rest] : [...opening, ...blocks];
    const stack = all.map((block) => this.block(block, title));
    if (runsOn || index === 0) return { stack, margin: [0, runsOn ? 16 : 0, 0, 0] };
    return { stack, pageBreak: 'before', pageOrientation: isLandscape ? 'landscape' : 'portrait' };
  }

  text(text: string): string {
    return printable(text, () => (this.hasMissing = true));
  }

  private block(block: Block, sectionTitle: string): Content {
    const bookmark = { outline: true, outlineText: sectionTitle, id: this.sectionId };
    switch (block.kind) {
      case 'title':
        return [
          { text: block.kicker, fontSize: 10, color: INK.muted, ...bookmark },
          { text: this.text(block.text), fontSize: 18, bold: true, lineHeight: 1, margin: [0, 2, 0, 8] },
        ];
      case 'heading':
        return block.level === 1
          ? { text: block.text, fontSize: 14, bold: true, margin: [0, 0, 0, 6], ...bookmark }
          : { text: this.text(block.text), fontSize: 10.5, bold: true, margin: [0, 8, 0, 3], outline: true, outlineParentId: this.sectionId };
      case 'paragraph':
        return {
          text: [{ text: block.lead ? `${this.text(block.lead)} ` : '', bold: true }, this.text(block.text)],
          margin: [0, 0, 0, 5],
          ...(block.isSmall && { fontSize: CELL_SIZE, color: INK.muted }),
        };
      case 'callout':
        return {
          table: { widths: [this.width - 19], body: [[{ text: block.lines.join('\n'), fontSize: 11, bold: true }]] },
          layout: {
            hLineWidth: () => 0,
            vLineWidth: (column) => (column === 0 ? 3 : 0),
            vLineColor: INK.text,
            fillColor: INK.tint,
            paddingLeft: () => 8,
            paddingRight: () => 8,
            paddingTop: () => 7,
            paddingBottom: () => 5,
          },
          margin: [0, 2, 0, 8],
        };
      case 'facts':
        return {
          stack: block.items.map(([name, value]) => ({
            columns: [
              { text: name, width: 72, color: INK.muted },
              { text: this.text(value), width: this.width - 72 },
            ],
          })),
          margin: [0, 0, 0, 6],
        };
      case 'figure':
        return { svg: svgOf(block.drawing), margin: [0, 2, 0, 6] };
      case 'together':
        return { stack: block.blocks.map((inner) => this.block(inner, sectionTitle)), unbreakable: true };
      case 'table':
        return this.table(block);
    }
  }

  private table({ title, columns, rows }: Table): Content {
    const widths = columnWidths(columns, this.width).map((width) => width - 2 * CELL_PADDING);
    const row = (cells: Cell[]): TableCell[] =>
      cells.map((cell, index) => this.cell(cell, widths[index]!, columns[index]!.isNumber));
    const head = [row(columns.map(({ label }) => ({ text: label, bold: true })))];
    if (title) {
      const caption = { text: this.text(title), fontSize: 9, bold: true, colSpan: columns.length, marginLeft: -CELL_PADDING };
      head.unshift([caption, ...columns.slice(1).map(() => ({}))]);
    }
    return {
      table: { widths, headerRows: head.length, keepWithHeaderRows: 1, dontBreakRows: true, body: [...head, ...rows.map(row)] },
      layout: tableLayout(head.length),
      fontSize: CELL_SIZE,
      lineHeight: 1.05,
      margin: [0, 2, 0, 8],
    };
  }

  private cell(cell: Cell, width: number, isNumber = false): TableCell {
    const { text = '', note, bold, isBad, symbol } = richCell(cell);
    if (symbol) return { svg: svgOf(symbolDrawing(symbol)) };
    const line = (content: string, color: string | undefined, isBold: boolean | undefined): Content => ({
      text: this.text(content),
      ...(isBold && { bold: true }),
      ...(color && { color }),
      ...(isNumber && { alignment: 'right' }),
      // Breaking text into words is most of pdfmake's work, so what surely fits is spared it.
      ...(!content.includes('\n') && textWidth(content, CELL_SIZE) < width && { noWrap: true }),
    });
    const main = line(text, isBad ? INK.bad : undefined, bold || isBad);
    return note ? [main, line(note, INK.muted, false)] : main;
  }
}

function runningLine(left: string, right: string, pageWidth: number, top: number): Content {
  const room = pageWidth - 2 * PAGE.side - textWidth(right, CELL_SIZE) - 16;
  return {
    columns: [
      { text: printable(shortened(left, CELL_SIZE, room)), width: room, noWrap: true },
      { text: printable(right), alignment: 'right', noWrap: true },
    ],
    fontSize: CELL_SIZE,
    color: INK.muted,
    margin: [PAGE.side, top, PAGE.side, 0],
  };
}

export async function writePdf(paper: Paper): Promise<Uint8Array> {
  const typesetter = new Typesetter();
  const content = paper.sections.map((section, index) => typesetter.section(section, index));
  if (typesetter.hasMissing) content.push({ text: MISSING_NOTE, fontSize: CELL_SIZE, marginTop: 6 });
  const reference = shortened(paper.reference, CELL_SIZE, 150);
  const files = paper.attachments.map(({ name, description, bytes }) => [
    name,
    { src: bytes, name, description, creationDate: paper.date, modifiedDate: paper.date },
  ]);
  const definition: TDocumentDefinitions = {
    version: '1.7',
    language: 'en-GB',
    displayTitle: true,
    info: { title: paper.title, subject: paper.name, author: paper.author, creator: paper.creator, creationDate: paper.date },
    pageSize: 'A4',
    pageMargins: [PAGE.side, PAGE.top, PAGE.side, PAGE.bottom],
    defaultStyle: { fontSize: 9, lineHeight: 1.15, color: INK.text },
    header: (_page, _count, size) => runningLine(`${paper.name} · ${paper.title}`, reference, size.width, 28),
    footer: (page, count, size) => runningLine(paper.footer, `Page ${page} of ${count}`, size.width, 18),
    files: Object.fromEntries(files) as TDocumentDefinitions['files'],
    content,
  };
  return new Uint8Array(await pdfMake.createPdf(definition).getBuffer());
}
