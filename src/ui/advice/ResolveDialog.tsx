import { useEffect, useRef, useState, type ReactNode } from 'react';
import { DEFAULT_MAX_CUT_DB, type ResolveOptions } from '../../engine/resolve/options.ts';
import type { Resolution } from '../../engine/resolve/resolve.ts';
import { replaceTransmitters } from '../../plan/edits.ts';
import { messageOf } from '../../plan/errors.ts';
import { countOf } from '../../plan/text.ts';
import type { Holdings, Plan } from '../../plan/types.ts';
import { isCancelled, runJob } from '../../state/jobs.ts';
import { notify } from '../../state/notices.ts';
import { currentPlan, edit, usePlan } from '../../state/plan-store.ts';
import { closeDialog } from '../../state/view-store.ts';
import type { Progress } from '../../worker/session.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { ProgressBar } from '../kit/parts.tsx';
import { ResolveOptionsForm } from './ResolveOptionsForm.tsx';
import { ResolveReview } from './ResolveReview.tsx';
import './advice.css';

type Stage =
  | { name: 'options'; error?: string }
  | { name: 'running'; progress: Progress }
  | { name: 'review'; plan: Plan; resolution: Resolution };

/** The holdings belong to the plan, as the remedies go by them too. */
function keepHoldings({ countries, channels }: Holdings): void {
  const held = currentPlan().holdings;
  if (`${held.countries}` === `${countries}` && `${held.channels}` === `${channels}`) return;
  edit('Change the countries and channels held', (plan) => ({ ...plan, holdings: { countries, channels } }));
}

function apply({ changed, changes }: Resolution): void {
  const links = countOf(changes.length, 'link');
  edit(`Resolve ${links}`, (plan) => replaceTransmitters(plan, changed));
  notify({ id: 'history', kind: 'info', text: `Changed ${links}. One undo takes it all back.` });
  closeDialog();
}

export function ResolveDialog(): ReactNode {
  const plan = usePlan((state) => state.plan);
  const [options, setOptions] = useState<ResolveOptions>({ ...plan.holdings, maxCutDb: DEFAULT_MAX_CUT_DB });
  const [stage, setStage] = useState<Stage>({ name: 'options' });
  const job = useRef<AbortController>(undefined);
  const form = useRef<HTMLDivElement>(null);
  const firstButton = useRef<HTMLButtonElement>(null);
  useEffect(() => () => job.current?.abort(), []);

  const resolve = async (): Promise<void> => {
    // A mistyped cut is still explained in its field, and must not be passed over for the value before it.
    const mistyped = form.current?.querySelector<HTMLElement>('[aria-invalid=true]');
    if (mistyped) return mistyped.focus();
    keepHoldings(options);
    const resolved = currentPlan();
    const { signal } = (job.current = new AbortController());
    const onProgress = (progress: Progress): void =>
      setStage((now) => (now.name === 'running' && !signal.aborted ? { name: 'running', progress } : now));
    setStage({ name: 'running', progress: { fraction: 0, label: 'Checking the plan…' } });
    firstButton.current?.focus();
    try {
      const resolution = await runJob(resolved, 'advice.resolve', [options], { signal, onProgress });
      setStage({ name: 'review', plan: resolved, resolution });
    } catch (error) {
      setStage({ name: 'options', error: isCancelled(error) ? undefined : messageOf(error) });
    }
  };

  // As when another tab has edited the plan meanwhile.
  const isOutdated = stage.name === 'review' && stage.plan !== plan;
  const [backLabel, goBack] = {
    options: ['Close', closeDialog] as const,
    running: ['Cancel', (): void => job.current?.abort()] as const,
    review: ['Back', (): void => setStage({ name: 'options' })] as const,
  }[stage.name];
  const footer = (
    <>
      <button type="button" className="button" ref={firstButton} onClick={goBack}>
        {backLabel}
      </button>
      {stage.name === 'review' && !isOutdated ? (
        stage.resolution.changes.length > 0 && (
          <button type="button" className="button primary" onClick={() => apply(stage.resolution)}>
            Apply {countOf(stage.resolution.changes.length, 'change')}
          </button>
        )
      ) : (
        <button
          type="button"
          className="button primary"
          disabled={stage.name === 'running' || options.countries.length === 0}
          onClick={() => void resolve()}
        >
          Resolve
        </button>
      )}
    </>
  );
  return (
    <Dialog
      title="Resolve the plan"
      description="Retunes links and sectors, then cuts power, so that as few as possible need coordination."
      size={stage.name === 'review' && !isOutdated ? 'large' : 'medium'}
      footer={footer}
    >
      {stage.name === 'options' && (
        <div className="stack" ref={form}>
          {stage.error && (
            <p className="callout bad" role="alert">
              {stage.error} Your plan is unchanged.
            </p>
          )}
          <ResolveOptionsForm options={options} onChange={setOptions} />
        </div>
      )}
      {stage.name === 'running' && <ProgressBar {...stage.progress} />}
      {stage.name === 'review' &&
        (isOutdated ? (
          <p className="callout warn" role="alert">
            The plan has changed since it was resolved. Resolve it again.
          </p>
        ) : (
          <ResolveReview resolution={stage.resolution} />
        ))}
    </Dialog>
  );
}
