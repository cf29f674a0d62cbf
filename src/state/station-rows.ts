import { useMemo, useState } from 'react';
import type { TransmitterResult } from '../engine/results.ts';
import { networkOf } from '../plan/links.ts';
import type { Transmitter } from '../plan/types.ts';
import { selectAndShow } from './commands.ts';
import { usePlan } from './plan-store.ts';
import { useResults } from './results-store.ts';
import { select, toggleSelected, useView } from './view-store.ts';

export interface StationRow {
  radio: Transmitter;
  /** Absent until it has been checked. */
  result: TransmitterResult | undefined;
}

/** The value as it was before the gesture, for as long as one is under way. */
export function useHeldInGesture<T>(value: T): T {
  const isInGesture = usePlan((state) => state.gestureStart !== undefined);
  const [held, setHeld] = useState(value);
  if (!isInGesture && held !== value) setHeld(value);
  return isInGesture ? held : value;
}

interface StationRows {
  /** In the plan's order. They are held still during a drag, so that no list is sorted again on every frame. */
  rows: StationRow[];
  refresh: (row: StationRow) => StationRow;
  /** For a list or table of these rows, linked to the map. */
  selecting: {
    keyOf: (row: StationRow) => string;
    isSelected: (row: StationRow) => boolean;
    onChoose: (row: StationRow, how: { isToggle: boolean; range: StationRow[] | undefined }) => void;
    revealed: string | undefined;
  };
}

export function useStationRows(): StationRows {
  const radios = usePlan((state) => state.plan.transmitters);
  const results = useResults((state) => state.byId);
  const selection = useView((view) => view.selection);
  const heldRadios = useHeldInGesture(radios);
  const heldResults = useHeldInGesture(results);
  const selected = useMemo(() => new Set(selection), [selection]);
  const rows = useMemo(
    () => heldRadios.map((radio) => ({ radio, result: heldResults.get(radio.id) })),
    [heldRadios, heldResults],
  );
  return {
    rows,
    refresh: ({ radio }) => ({ radio: networkOf(radios).byId.get(radio.id) ?? radio, result: results.get(radio.id) }),
    selecting: {
      keyOf: ({ radio }) => radio.id,
      isSelected: ({ radio }) => selected.has(radio.id),
      onChoose: ({ radio }, { isToggle, range }) => {
        if (range) select(range.map((row) => row.radio.id));
        else if (isToggle) toggleSelected(radio.id);
        else selectAndShow(radio.id);
      },
      revealed: selection.length === 1 ? selection[0] : undefined,
    },
  };
}
