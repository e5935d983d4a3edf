import { messageOf } from '../../shared/ipc/errors';
import type { Fault, FaultReason } from '../../shared/runs/report';

/** Trouble with one file. The message gives the cause and the way out; callers add the file's name. */
export class FileFault extends Error {
  override readonly name = 'FileFault';
  readonly reason: FaultReason;

  constructor(fault: Fault) {
    super(fault.message);
    this.reason = fault.reason;
  }
}

export const CHANGED_ON_DISK: Fault = {
  reason: 'changed-on-disk',
  message: 'It changed on disk after it was read, so it was left alone. Try again when nothing else is writing to it.',
};

const NOT_FOUND: Fault = { reason: 'not-found', message: 'There is no such file or folder. Check the name.' };
const NO_PERMISSION: Fault = {
  reason: 'no-permission',
  message: 'Permission was denied. Check the permissions of the file and of its folder.',
};
const IN_USE: Fault = { reason: 'in-use', message: 'Another program has it open. Close it there and try again.' };

const FAULTS_BY_SYSTEM_CODE: Record<string, Fault> = {
  ENOENT: NOT_FOUND,
  ENOTDIR: NOT_FOUND,
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EBUSY: IN_USE,
  ETXTBSY: IN_USE,
  ELOOP: { reason: 'not-found', message: 'It is a link that leads round in a circle. Mend or remove the link.' },
  EROFS: { reason: 'read-only', message: 'The disk is write-protected. Unprotect it, or work on a copy elsewhere.' },
  ENOSPC: { reason: 'disk-full', message: 'The disk is full. Free some space and try again.' },
  EDQUOT: { reason: 'disk-full', message: 'Your disk quota is used up. Free some space and try again.' },
  EFBIG: {
    reason: 'too-large',
    message: 'The result is over the file size limit of the disk or the account. Raise the limit, or use another disk.',
  },
  EIO: { reason: 'other', message: 'The disk reported an input/output error. Check the disk and try again.' },
  ENAMETOOLONG: { reason: 'bad-name', message: "Its name, or its backup's, is too long for the disk. Shorten it." },
};

export function systemCode(error: unknown): string | undefined {
  const code: unknown = (error as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** Any error in plain words. */
export function faultOf(error: unknown): Fault {
  if (error instanceof FileFault) return { reason: error.reason, message: error.message };
  const message = messageOf(error);
  const code = systemCode(error);
  if (code === 'line-too-long') return { reason: 'too-large', message };
  if (code === 'audit') return { reason: 'audit', message };
  return FAULTS_BY_SYSTEM_CODE[code ?? ''] ?? { reason: 'other', message };
}
