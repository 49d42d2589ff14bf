import type { Disk } from './disk.js';

const ROOT = 'file:///';

const encodePath = (path: string) => path.split('/').map(encodeURIComponent).join('/');

/** Outside Node there is no disk, and all files come from the `files` option. */
export const disk: Disk = {
  folderUrl: (path) => new URL(path ? `${encodePath(path.replace(/\/$/, ''))}/` : '', ROOT),
  fileUrl: (path, folder) => new URL(encodePath(path), folder),
  nameOf: (url) => url.href.replace(ROOT, ''),
  read: () => undefined,
  inOtherCase: () => undefined,
  isInside: (url, folder) => url.href.startsWith(folder.href),
};
