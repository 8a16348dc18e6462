// From a configuration file to its jobs. All of them are checked before any runs.

import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeText } from '../../encodings/text/decode.ts';
import type { FormatTable } from '../../kit/format-table.ts';
import type { Place } from '../../support/errors.ts';
import { GradconvError } from '../../support/errors.ts';
import type { Job, Pipeline } from '../commands/convert/job.ts';
import { jobOf } from '../commands/convert/job.ts';
import { outputKindsOf } from '../commands/convert/outputs.ts';
import { loaderOf } from '../input/load-one.ts';
import { SharedReadings } from '../input/shared-readings.ts';
import type { Diagnostics } from '../output/diagnostics.ts';
import { asGradconvError } from '../output/messages.ts';
import { Arguments, usageError } from '../parsing/arguments.ts';
import { messageOptionsOf, searchOptionsOf } from '../parsing/settings.ts';
import type { ImportModule } from '../plugins.ts';
import { loadPlugins, pluginUrl } from '../plugins.ts';
import { readInputFile } from '../system/files.ts';
import { stampOf, statOf, whyNotExaminable } from '../system/stats.ts';
import type { ConfigFile, Section, Value } from './file.ts';
import { parseConfig } from './file.ts';
import type { Key } from './keys.ts';
import type { Layer } from './layers.ts';
import {
  fromFolder,
  layerOfCommandLine,
  merged,
  operandOf,
  withoutFolderFlags,
} from './layers.ts';

/** Builds the jobs of one file, and collects what is wrong with them. */
class JobBuilder {
  readonly faults: GradconvError[] = [];
  private readonly path: string;
  private readonly folder: string;
  private readonly commandLine: Arguments;
  private readonly importModule: ImportModule;
  private readonly tables: Map<string, FormatTable> = new Map();
  private readonly readings: SharedReadings = new SharedReadings();

  constructor(
    path: string,
    commandLine: Arguments,
    importModule: ImportModule,
  ) {
    this.path = path;
    this.folder = dirname(path);
    this.commandLine = commandLine;
    this.importModule = importModule;
  }

  /** Undefined after a fault, which gets this place. */
  private async at<Result>(
    place: Place,
    work: () => Result | Promise<Result>,
  ): Promise<Result | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof GradconvError)) throw error;
      this.faults.push(new GradconvError('usage', error.wording, place));
      return undefined;
    }
  }

  private resolved({ flag, takes }: Key, text: string): string {
    if (flag === 'plugin') return fileURLToPath(pluginUrl(text, this.folder));
    return takes === 'path' ? fromFolder(this.folder, text) : text;
  }

  private async formatsFor(plugins: readonly string[]): Promise<FormatTable> {
    const key = plugins.join('\0');
    const table =
      this.tables.get(key) ?? (await loadPlugins(plugins, this.importModule));
    this.tables.set(key, table);
    return table;
  }

  /**
   * Each value goes alone through the command line's own checks, so that a fault
   * has its place. `plugins` are those that the section inherits.
   */
  async layerOf(
    { values }: Section,
    plugins: readonly string[],
  ): Promise<Layer> {
    const layer = new Map<string, string[]>();
    const pluginsFirst = [...values].sort(
      ([a], [b]) => Number(b.flag === 'plugin') - Number(a.flag === 'plugin'),
    );
    for (const [key, written] of pluginsFirst) {
      layer.set(key.flag, []);
      for (const { text, place } of written) {
        await this.at(place, async () => {
          const value = this.resolved(key, text);
          const added = key.flag === 'plugin' ? [value] : [];
          const formats = await this.formatsFor([
            ...plugins,
            ...(layer.get('plugin') ?? []),
            ...added,
          ]);
          await checkValues(
            new Arguments([], new Map([[key.flag, [value]]]), formats),
          );
          layer.get(key.flag)?.push(value);
        });
      }
    }
    return layer;
  }

  async argumentsOf(
    operands: readonly string[],
    values: Layer,
  ): Promise<Arguments> {
    return new Arguments(
      operands,
      values,
      await this.formatsFor(values.get('plugin') ?? []),
    );
  }

  /** `!GLOB` among the inputs is an exclusion, as on the command line. */
  private operandsOf(inputs: readonly Value[]): {
    operands: string[];
    exclusions: Layer;
  } {
    const texts = inputs.map(({ text }) => text);
    const isExclusion = (text: string): boolean =>
      /^![^(]/.test(text) && !statOf(fromFolder(this.folder, text));
    const globs = texts.filter(isExclusion).map((text) => text.slice(1));
    return {
      operands: texts
        .filter((text) => !isExclusion(text))
        .map((text) => operandOf(this.folder, text)),
      exclusions: new Map([['exclude', globs]]),
    };
  }

  jobFor(
    { place, inputs }: Section,
    layers: { readonly defaults: Layer; readonly own: Layer },
    number: number,
  ): Promise<Job | undefined> {
    const { defaults, own } = layers;
    const given = this.commandLine.operands;
    const flags = layerOfCommandLine(this.commandLine);
    const { operands, exclusions } = this.operandsOf(inputs);
    return this.at(place, async () => {
      if (operands.length + given.length === 0)
        throw usageError(
          'this job has no input; add one, as in "input": "brand/"',
        );
      const values = withoutFolderFlags(
        merged([defaults, own, exclusions, flags]),
        own,
      );
      const args = await this.argumentsOf(
        given.length > 0 ? given : operands,
        values,
      );
      const job = await jobOf(args, this.readings);
      const inherited = [...values.keys()].filter(
        (flag) => flags.has(flag) || !own.has(flag),
      );
      const messages = { ...job.messages, job: { source: this.path, place } };
      return { ...job, messages, number, inherited: new Set(inherited) };
    });
  }
}

async function checkValues(args: Arguments): Promise<void> {
  await loaderOf(args);
  // Which format an output's name implies matters only without --to.
  outputKindsOf(args, undefined);
  searchOptionsOf(args);
  messageOptionsOf(args);
}

function readConfig(path: string): ConfigFile {
  if (!statOf(path)) {
    throw (
      whyNotExaminable(path) ??
      usageError('no such configuration file; check the path')
    );
  }
  return parseConfig(decodeText(readInputFile(path), () => {}));
}

function byPlace(
  { place: a }: GradconvError,
  { place: b }: GradconvError,
): number {
  if (!a || !b || !('line' in a) || !('line' in b)) return 0;
  return a.line - b.line || a.column - b.column;
}

/** Undefined where the file has faults, which have then been reported. */
export async function loadPipeline(
  path: string,
  commandLine: Arguments,
  diagnostics: Diagnostics,
  importModule: ImportModule,
): Promise<Pipeline | undefined> {
  const refuse = (faults: readonly GradconvError[]): undefined => {
    for (const { wording, place } of faults.toSorted(byPlace))
      diagnostics.fail(path, new GradconvError('usage', wording, place));
  };
  const configStamp = stampOf(statOf(path));
  let file: ConfigFile;
  try {
    file = readConfig(path);
  } catch (error) {
    return refuse([asGradconvError(error)]);
  }
  const builder = new JobBuilder(path, commandLine, importModule);
  const given = commandLine.values.get('plugin') ?? [];
  const defaults = await builder.layerOf(file.defaults, given);
  const layers: Layer[] = [];
  for (const section of file.jobs)
    layers.push(
      await builder.layerOf(section, [
        ...(defaults.get('plugin') ?? []),
        ...given,
      ]),
    );
  if (file.faults.length + builder.faults.length > 0)
    return refuse([...file.faults, ...builder.faults]);

  const common = await builder.argumentsOf(
    [],
    merged([defaults, commandLine.values]),
  );
  // A fault of the command line is not one of the file.
  await checkValues(common);
  // Inputs on the command line are the only job, and take the defaults.
  const hasOwnInputs = commandLine.operands.length > 0;
  const sections = hasOwnInputs ? [file.defaults] : file.jobs;
  if (sections.length === 0)
    return refuse([
      usageError(
        'it has no jobs; add one, as in "jobs": [{"input": "brand/"}]',
      ),
    ]);
  const jobs: (Job | undefined)[] = [];
  for (const [i, section] of sections.entries()) {
    const inputs =
      section.inputs.length > 0 ? section.inputs : file.defaults.inputs;
    const own = hasOwnInputs ? new Map() : layers[i];
    jobs.push(
      await builder.jobFor({ ...section, inputs }, { defaults, own }, i + 1),
    );
  }
  if (builder.faults.length > 0) return refuse(builder.faults);
  diagnostics.configure(messageOptionsOf(common));
  const ready = jobs.filter((job) => job !== undefined);
  for (const { args } of ready)
    diagnostics.warn('--plugin', args.formats.warnings);
  return { jobs: ready, common, configPath: path, configStamp };
}
