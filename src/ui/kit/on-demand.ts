import { lazy, type ComponentType } from 'react';

/** A module's named component, which is downloaded when it is first shown. */
export function onDemand<N extends string>(load: () => Promise<Record<N, ComponentType>>, name: N): ComponentType {
  return lazy<ComponentType>(async () => ({ default: (await load())[name] }));
}
