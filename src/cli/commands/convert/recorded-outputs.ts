// Knows the files that --prune has listed as outputs, and that nobody has changed
// since, in whichever folder they lie.

import { join, relative, sep } from 'node:path';
import { orFailure } from '../../../support/errors.ts';
import { readInputFile } from '../../system/files.ts';
import { pathAndAncestors } from '../../system/paths.ts';
import { realPathOf } from '../../system/stats.ts';
import { sha256 } from './checksum.ts';
import type { OutputList } from './prune-record.ts';
import { RECORD_NAME, readRecord } from './prune-record.ts';

export class RecordedOutputs {
  private readonly records: Map<string, OutputList | undefined> = new Map();

  private recordIn(folder: string): OutputList | undefined {
    if (!this.records.has(folder))
      this.records.set(folder, readRecord(join(folder, RECORD_NAME)));
    return this.records.get(folder);
  }

  /** The real path of the folder whose record lists the file. */
  folderListing(path: string): string | undefined {
    const [file, ...folders] = pathAndAncestors(realPathOf(path));
    return folders.find((folder) => {
      const name = relative(folder, file).replaceAll(sep, '/');
      const listed = this.recordIn(folder)?.get(name);
      const bytes = listed && orFailure(() => readInputFile(file));
      return bytes instanceof Uint8Array && sha256(bytes) === listed?.sha256;
    });
  }
}
