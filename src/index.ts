export { Checker } from './engine/checker.ts';
export { loadGeography } from './geo/load.ts';
export { createPlan } from './plan/create.ts';
