// The work that the main process hands to a thread. Arguments and results are copied, so they must be plain data.
export { performSent } from '../runs/worker-lane';
export * from './preview/jobs';
export * from './settings/jobs';
export * from './run/jobs';
export * from './work/jobs';
export * from './export/jobs';
