import manifest from '../../package.json';
import type { Checker } from '../engine/checker.ts';
import { writeHcm } from '../formats/hcm/write.ts';
import { PLAN_FILE_SUFFIX, writePlanFile } from '../formats/plan-file.ts';
import { fingerprintOf } from './fingerprint.ts';
import type { Section } from './model.ts';
import type { ReportOptions } from './options.ts';
import type { Attachment, Paper } from './pdf/write.ts';
import { scopeOf, type Scope } from './scope.ts';
import { answerSection } from './sections/answer.ts';
import { antennasSection } from './sections/antennas.ts';
import { budgetsSection } from './sections/budgets.ts';
import { letterSection } from './sections/letter.ts';
import { methodSection, type Provenance } from './sections/method.ts';
import { neighbourSections } from './sections/neighbours.ts';
import { remediesSections } from './sections/remedies.ts';
import { technicalSection } from './sections/technical.ts';
import { verdictsSection } from './sections/verdicts.ts';
import { documentName, formatDate } from './wording.ts';

/** The transmitters of a request as HCM records (§4.2). */
export function hcmFileOf({ checker, subjects }: Scope): ReturnType<typeof writeHcm> {
  return writeHcm(
    checker,
    subjects.map(({ transmitter }) => transmitter.id),
  );
}

function attachmentsOf(scope: Scope): (Attachment & { notes: string[] })[] {
  if (scope.isRequest) {
    const { fileName, bytes, notes } = hcmFileOf(scope);
    return [
      {
        name: fileName,
        description: 'these transmitters as HCM records',
        bytes,
        notes: notes.map(({ message }) => message),
      },
    ];
  }
  if (!scope.options.attachPlan) return [];
  const bytes = new TextEncoder().encode(writePlanFile(scope.checker.plan));
  return [
    {
      name: `plan${PLAN_FILE_SUFFIX}`,
      description: 'the whole plan; drop this PDF on Borderflux to open it',
      bytes,
      notes: [],
    },
  ];
}

function sectionsOf(scope: Scope, provenance: Provenance): Section[] {
  const { subjects, cases, options } = scope;
  const body: Section[] = [];
  if (subjects.length > 0) {
    const isFull = options.kind !== 'summary';
    body.push(verdictsSection(scope), ...remediesSections(scope), ...neighbourSections(scope));
    if (isFull && cases.length > 0) body.push(budgetsSection(scope));

    if (isFull) body.push(technicalSection(scope), antennasSection(scope));
  }
  body.push(methodSection(scope, provenance));
  const contents = body.map(({ title }) => title);
  return [
    scope.isRequest ? letterSection(scope, contents, provenance.enclosures) : answerSection(scope, contents),
    ...body,
  ];
}

/** A report before its sections are worked out. */
export async function contentsOf(
  checker: Checker,
  options: Partial<ReportOptions>,
): Promise<{ paper: Paper; sections: Section[] }> {
  const scope = await scopeOf(checker, options);
  const { name, details } = checker.plan;
  const { date } = scope.options;
  const attachments = attachmentsOf(scope);
  const product = `Borderflux ${manifest.version}`;
  const fingerprint = fingerprintOf(checker.plan);
  const paper = {
    name: documentName(scope.options),
    title: name,
    author: details.author,
    reference: details.reference,
    date,
    creator: product,
    footer: `${product} · ${formatDate(date)} · Fingerprint ${fingerprint.slice(0, 12)}`,
    attachments,
  };
  const enclosures = attachments.map((file) => `${file.name} (${file.description})`);
  const enclosureNotes = attachments.flatMap(({ notes }) => notes);
  return { paper, sections: sectionsOf(scope, { product, fingerprint, enclosures, enclosureNotes }) };
}
