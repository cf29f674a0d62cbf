import { Download } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { messageOf } from '../../plan/errors.ts';
import { download, fileStem } from '../../state/download.ts';
import { isCancelled } from '../../state/jobs.ts';
import { notify } from '../../state/notices.ts';
import { currentPlan } from '../../state/plan-store.ts';
import { PlanWorker } from '../../state/plan-worker.ts';
import { closeDialog } from '../../state/view-store.ts';
import type { Progress } from '../../worker/session.ts';
import type { Choices } from '../../worker/tasks/report.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { ProgressBar } from '../kit/parts.tsx';
import { ReportChoices } from './ReportChoices.tsx';
import { ReportPreview } from './ReportPreview.tsx';
import './report.css';

function fileNameOf(planName: string, { kind, neighbour }: Choices): string {
  return `${[fileStem(planName), kind === 'full' ? 'report' : kind, neighbour].filter(Boolean).join('-')}.pdf`;
}

export function ReportDialog(): ReactNode {
  const [worker] = useState(() => new PlanWorker('report'));
  const [choices, setChoices] = useState<Choices>({ kind: 'full', attachPlan: false });
  const [progress, setProgress] = useState<Progress>();
  const [problem, setProblem] = useState<string>();
  useEffect(() => () => worker.stop(), [worker]);

  const run = async (work: (onProgress: (progress: Progress) => void) => Promise<void>): Promise<void> => {
    if (progress) return;
    // Progress comes by a channel of its own, so the last of it can arrive after the end.
    let isRunning = true;
    setProblem(undefined);
    setProgress({ fraction: 0, label: 'Checking the plan' });
    try {
      await work((latest) => isRunning && setProgress(latest));
    } catch (error) {
      if (!isCancelled(error)) setProblem(messageOf(error));
    }
    isRunning = false;
    setProgress(undefined);
  };
  const downloadPdf = (): Promise<void> =>
    run(async (onProgress) => {
      const plan = currentPlan();
      const fileName = fileNameOf(plan.name, choices);
      download(fileName, await worker.call(plan, 'report.pdf', [choices], onProgress), 'application/pdf');
      notify({ id: 'report', kind: 'info', text: `Downloaded ${fileName}.` });
      // A request stays open for its HCM file, and for the next neighbour.
      if (choices.kind !== 'request') closeDialog();
    });
  const downloadHcm = (): Promise<void> =>
    run(async () => {
      const { fileName, bytes, notes } = await worker.call(currentPlan(), 'report.hcm', [choices]);
      download(fileName, bytes);
      const text = [`Downloaded ${fileName}.`, ...notes.map(({ message }) => message)].join(' ');
      notify({ id: 'report', kind: notes.length > 0 ? 'warning' : 'info', text });
    });

  const footer = (
    <>
      <div className="grow report-state">
        {progress && <ProgressBar {...progress} />}
        {problem && (
          <p className="bad" role="alert">
            {problem}
          </p>
        )}
      </div>
      <button type="button" className="button" onClick={progress ? () => worker.stop() : closeDialog}>
        {progress ? 'Stop' : 'Cancel'}
      </button>
      {choices.kind === 'request' && (
        <button type="button" className="button" aria-disabled={Boolean(progress)} onClick={() => void downloadHcm()}>
          Download HCM file
        </button>
      )}
      <button
        type="button"
        className="button primary"
        aria-disabled={Boolean(progress)}
        onClick={() => void downloadPdf()}
      >
        <Download />
        Download PDF
      </button>
    </>
  );
  return (
    <Dialog title="Export report" size="large" footer={footer}>
      <div className="report">
        <fieldset disabled={Boolean(progress)}>
          <ReportChoices
            choices={choices}
            onChange={(chosen) => {
              setChoices(chosen);
              setProblem(undefined);
            }}
          />
        </fieldset>
        <ReportPreview worker={worker} choices={choices} />
      </div>
    </Dialog>
  );
}
