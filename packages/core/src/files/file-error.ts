import { messageOf, XmlException } from '../errors/exception.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'part of the path is not a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  EFBIG: 'it would be larger than the limit on file size',
};

export function fileError(action: 'read' | 'write', path: string, cause: unknown): XmlException {
  const why = CAUSES[(cause as { code?: string }).code ?? ''] ?? messageOf(cause);
  return new XmlException('FILE_ERROR', `Cannot ${action} the file: ${why}.`, { file: path, cause });
}
