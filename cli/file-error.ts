import { getSystemErrorMap } from 'node:util';

/** An error that starts with `subject` and gives a system error in words, without its code and system call. */
export function fileError(subject: string, cause: unknown): Error {
  const { errno, code, message } = cause as NodeJS.ErrnoException;
  const words = code === 'EISDIR' ? 'is a directory' : getSystemErrorMap().get(errno ?? 0)?.[1];
  return new Error(`${subject}: ${words ?? message}`, { cause });
}
