// The work that the main process hands to a thread. Arguments and results are copied, so they must be plain data.
export * from './preview/jobs';
export * from './settings/jobs';
