export { indexPage } from './html/folder-index';
export type { FolderListing } from './html/folder-index';
export { INDEX_NAME } from './html/frame';
export type { PageFacts } from './parts';
export { createPublisher, publish } from './publisher';
export type { PageOptions, Published, Publisher } from './publisher';
