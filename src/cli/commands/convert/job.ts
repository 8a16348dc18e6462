// A job is one conversion with its own flags. The command line is one job, and a
// configuration file has a list of them.

import type { Loader } from '../../input/load-one.ts';
import { loaderOf } from '../../input/load-one.ts';
import type { SharedReadings } from '../../input/shared-readings.ts';
import type { MessageOptions } from '../../output/diagnostics.ts';
import type { Arguments } from '../../parsing/arguments.ts';
import { messageOptionsOf } from '../../parsing/settings.ts';
import type { Targets } from './targets.ts';
import { targetsOf } from './targets.ts';

export interface Job {
  readonly args: Arguments;
  readonly targets: Targets;
  readonly loader: Loader;
  readonly messages: MessageOptions;
  /** Its number in the configuration file, from 1. */
  readonly number?: number;
  /** The flags that it has from the defaults or from the command line. */
  readonly inherited: ReadonlySet<string>;
}

export interface Pipeline {
  readonly jobs: readonly Job[];
  /** The flags that all the jobs share, those about the whole run included. */
  readonly common: Arguments;
  readonly configPath?: string;
  /** The stamp that the configuration file had before it was read. */
  readonly configStamp?: string;
}

/** Checks the flags, so that a wrong one is found before any work is done. */
export async function jobOf(
  args: Arguments,
  shared?: SharedReadings,
): Promise<Job> {
  return {
    args,
    targets: targetsOf(args),
    loader: await loaderOf(args, shared),
    messages: messageOptionsOf(args),
    inherited: new Set(),
  };
}
