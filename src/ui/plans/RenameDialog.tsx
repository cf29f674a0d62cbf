import { useId, useState, type ReactNode, type SyntheticEvent } from 'react';
import { currentPlan, edit } from '../../state/plan-store.ts';
import { Dialog } from '../kit/Dialog.tsx';

export function RenameDialog({ onClose }: { onClose: () => void }): ReactNode {
  const id = useId();
  const [text, setText] = useState(() => currentPlan().name);
  const name = text.trim();
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    edit('Rename plan', (plan) => (plan.name === name ? plan : { ...plan, name }));
    onClose();
  };
  const footer = (
    <>
      <button type="button" className="button" onClick={onClose}>
        Cancel
      </button>
      <button type="submit" form={id} className="button primary" disabled={name === ''}>
        Rename
      </button>
    </>
  );
  return (
    <Dialog title="Rename plan" size="small" footer={footer} onClose={onClose}>
      <form id={id} className="field" onSubmit={submit}>
        <label htmlFor={`${id}-name`}>Plan name</label>
        <input
          id={`${id}-name`}
          className="input"
          value={text}
          autoFocus
          autoComplete="off"
          onFocus={(event) => event.target.select()}
          onChange={(event) => setText(event.target.value)}
        />
      </form>
    </Dialog>
  );
}
