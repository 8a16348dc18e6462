// Where a path really leads: to a file, which need not exist yet, or to one of the process's own descriptors.
import { readlinkSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { ioError } from '../system/errors.ts';
import { fromSystemPath, systemPath } from '../system/paths.ts';
import { linkStatOf, realPathOf } from '../system/stats.ts';

const STANDARD_STREAMS = ['/dev/stdin', '/dev/stdout', '/dev/stderr'];
/** As many as Linux follows. */
const MAX_LINKS = 40;

/** See https://man7.org/linux/man-pages/man5/proc_pid_fd.5.html */
function descriptorNamed(path: string): number | undefined {
  if (STANDARD_STREAMS.includes(path)) return STANDARD_STREAMS.indexOf(path);
  const match = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/.exec(path);
  const isOwn = match && (match[1] === undefined || Number(match[1]) === process.pid);
  return isOwn ? Number(match[2]) : undefined;
}

/** Takes one link at a time, since resolving `/dev/stdout` in full gives the log that it is appended to. */
export function followLinks(start: string): string | number {
  let path = start;
  for (let links = 0; links <= MAX_LINKS; links++) {
    const folder = realPathOf(dirname(path));
    const name = join(folder, basename(path));
    const descriptor = descriptorNamed(name);
    if (descriptor !== undefined) return descriptor;
    if (!linkStatOf(name)?.isSymbolicLink()) return name;
    const target = fromSystemPath(readlinkSync(systemPath(name), 'buffer'));
    // Joining would cancel a `..` against a folder that may itself be a link.
    path = isAbsolute(target) ? target : folder + sep + target;
  }
  throw ioError('ELOOP', 'write it');
}
