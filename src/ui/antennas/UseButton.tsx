import { useState, type ReactNode } from 'react';
import { setValues } from '../../plan/edits.ts';
import { messageOf } from '../../plan/errors.ts';
import { networkOf } from '../../plan/links.ts';
import { formatNumber } from '../../plan/text.ts';
import { nameOf } from '../../state/commands.ts';
import { edit, usePlan } from '../../state/plan-store.ts';
import { useView } from '../../state/view-store.ts';

/** Gives the selected transmitters a pattern, and its gain if it has one. */
export function UseButton({ pattern, gainDbi }: { pattern: string; gainDbi?: number }): ReactNode {
  const selection = useView((state) => state.selection);
  const isUsed = usePlan(({ plan }) =>
    selection.every((id) => networkOf(plan.transmitters).byId.get(id)?.pattern === pattern),
  );
  const [error, setError] = useState<string>();
  if (selection.length === 0)
    return <span className="hint grow">Select transmitters first to give them this pattern.</span>;
  const use = (): void => {
    try {
      const values = { pattern, ...(gainDbi !== undefined && { gainDbi }) };
      edit(`Use ${pattern} for ${nameOf(selection)}`, (plan) => setValues(plan, selection, values));
    } catch (thrown) {
      setError(messageOf(thrown));
    }
  };
  return (
    <div className="row grow">
      <button type="button" className="button antenna-use" aria-pressed={isUsed} onClick={use}>
        <span className="clip">
          {isUsed ? 'Used by' : 'Use for'} {nameOf(selection)}
        </span>
      </button>
      <span className={error ? 'field-error' : 'hint'} role="status">
        {error ?? (gainDbi !== undefined && !isUsed && `It also sets the gain to ${formatNumber(gainDbi)} dBi.`)}
      </span>
    </div>
  );
}
