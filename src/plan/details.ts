import type { Details, Plan } from './types.ts';

export const DETAIL_LABELS: readonly (readonly [keyof Details, string])[] = [
  ['operator', 'Operator'],
  ['author', 'Author'],
  ['reference', 'Reference'],
];

export function withDetail(plan: Plan, field: keyof Details, text: string): Plan {
  return { ...plan, details: { ...plan.details, [field]: text.trim() } };
}
