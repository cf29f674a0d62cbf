import manifest from '../../package.json';
import { COUNTRY_NAMES } from '../agreement/countries.ts';
import type { Checker } from '../engine/checker.ts';
import { PLAN_FILE_SUFFIX, writePlanFile } from '../formats/plan-file.ts';
import { loadBaseMap, loadDisputed } from '../geo/base-map.ts';
import { InputError } from '../plan/errors.ts';
import { fingerprintOf } from './fingerprint.ts';
import type { Section } from './model.ts';
import { withDefaults, type ReportOptions } from './options.ts';
import type { Attachment, Paper } from './pdf.ts';
import { Scope } from './scope.ts';
import { answerSection } from './sections/answer.ts';
import { antennasSection } from './sections/antennas.ts';
import { budgetsSection } from './sections/budgets.ts';
import { letterSection } from './sections/letter.ts';
import { methodSection, type Provenance } from './sections/method.ts';
import { neighbourSections } from './sections/neighbours.ts';
import { technicalSection } from './sections/technical.ts';
import { verdictsSection } from './sections/verdicts.ts';
import { documentName, formatDate } from './wording.ts';

/** A report before its sections are worked out. */
export type Contents = Omit<Paper, 'sections'> & { sections: Section[] };

function attachmentsOf({ checker, options }: Scope): Attachment[] {
  const attachments: Attachment[] = [];
  if (options.attachPlan) {
    const bytes = new TextEncoder().encode(writePlanFile(checker.plan));
    attachments.push({ name: `plan${PLAN_FILE_SUFFIX}`, description: 'the whole plan, for Borderflux', bytes });
  }
  return attachments;
}

function sectionsOf(scope: Scope, provenance: Provenance): Section[] {
  const { subjects, cases, options } = scope;
  const sections = [scope.isRequest ? letterSection(scope, provenance.enclosures) : answerSection(scope)];
  if (subjects.length === 0) return [...sections, { ...methodSection(scope, provenance), runsOn: false }];
  sections.push(verdictsSection(scope), ...neighbourSections(scope));
  if (options.kind !== 'summary') {
    if (cases.length > 0) sections.push(budgetsSection(scope));
    sections.push(technicalSection(scope), antennasSection(scope));
  }
  return [...sections, methodSection(scope, provenance)];
}

export async function contentsOf(checker: Checker, choices: Partial<ReportOptions>): Promise<Contents> {
  const options = withDefaults(choices);
  const scope = new Scope(checker, options, ...(await Promise.all([loadBaseMap(), loadDisputed()])));
  if (scope.isRequest && scope.subjects.length === 0)
    throw new InputError(`None of these transmitters needs coordination with ${COUNTRY_NAMES[options.neighbour!]}, so there is nothing to request.`);
  const { name, details } = checker.plan;
  const attachments = attachmentsOf(scope);
  const product = `Borderflux ${manifest.version}`;
  const fingerprint = fingerprintOf(checker.plan);
  const enclosures = attachments.map((file) => `${file.name} (${file.description})`);
  return {
    name: documentName(scope),
    title: name,
    author: details.author,
    reference: details.reference,
    date: options.date,
    creator: product,
    footer: `${product} · ${formatDate(options.date)} · inputs ${fingerprint.slice(0, 12)}`,
    sections: sectionsOf(scope, { product, fingerprint, enclosures }),
    attachments,
  };
}
