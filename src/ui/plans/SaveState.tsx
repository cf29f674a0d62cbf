import { Check, RefreshCw, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { explainProblem } from '../../state/saving/saver.ts';
import { useSaving } from '../../state/saving/store.ts';
import './plans.css';

export function SaveState(): ReactNode {
  const status = useSaving((state) => state.status);
  // Not a live region: it would speak after every edit. A failure is announced by its notice.
  return status === 'unsaved' ? (
    <button type="button" className="save-state bad" title="Show why" onClick={explainProblem}>
      <TriangleAlert />
      Not saved
    </button>
  ) : (
    <span className="save-state muted" title="Plans are saved in this browser. Ctrl+S saves a plan file.">
      {status === 'saved' ? <Check /> : <RefreshCw />}
      {status === 'saved' ? 'Saved' : 'Saving…'}
    </span>
  );
}
