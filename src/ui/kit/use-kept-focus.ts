import { useEffect, useRef, type FocusEvent, type RefObject } from 'react';

interface Keeper {
  ref: RefObject<HTMLElement | null>;
  tabIndex: number;
  onFocus: (event: FocusEvent<HTMLElement>) => void;
}

/**
 * Props for a panel whose content is swapped. If a render takes away the control in focus, the panel takes the focus.
 * A control that was only hidden gets it back when it shows again.
 */
export function useKeptFocus(): Keeper {
  const ref = useRef<HTMLElement>(null);
  const last = useRef<HTMLElement>(undefined);
  const covered = useRef<HTMLElement>(undefined);
  useEffect(() => {
    const [panel, active] = [ref.current, document.activeElement];
    const isShown = (element: HTMLElement): boolean => element.isConnected && !element.closest('[hidden]');
    if (!last.current) return;
    if (covered.current && isShown(covered.current)) {
      if (active === document.body || active === panel) covered.current.focus({ preventScroll: true });
      covered.current = undefined;
    } else if (!isShown(last.current) && (active === document.body || active === last.current)) {
      panel?.focus({ preventScroll: true });
    }
  });
  const onFocus: Keeper['onFocus'] = ({ target }) => {
    if (last.current?.isConnected && last.current.closest('[hidden]')) covered.current = last.current;
    last.current = target;
  };
  return { ref, tabIndex: -1, onFocus };
}
