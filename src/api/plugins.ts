// Validates plugins, and wraps them so that an error names the plugin at fault.

import { BUILT_IN } from '../formats/table.ts';
import type { Format } from '../kit/format.ts';
import { FormatTable } from '../kit/format-table.ts';
import type { Mark } from '../kit/marks.ts';
import type { Gradient } from '../model/gradient.ts';
import {
  GradconvError,
  isRecoverable,
  quote,
  quoteName,
} from '../support/errors.ts';
import { excerpt } from '../support/wording.ts';
import { unknownNameWarnings } from './plugin-names.ts';

const NAME = /^[a-z][a-z\d-]*$/;
const EXTENSION = /^(?:\.[a-z\d_-]+)+$/;

function isListOf(value: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(isItem);
}

/** Says why a value is not a valid format. Undefined if it is one. */
function faultIn(
  format: Partial<Format> | null | undefined,
): string | undefined {
  if (typeof format !== 'object' || format === null)
    return 'it is not an object';
  const {
    name,
    description,
    extensions,
    read,
    write,
    detect,
    readOptions,
    writeOptions,
    states,
  } = format;
  if (typeof name !== 'string' || !NAME.test(name))
    return 'it needs a name of lower-case letters, digits and hyphens';
  if (typeof description !== 'string') return 'it needs a description';
  if (!isListOf(extensions, (extension) => EXTENSION.test(String(extension))))
    return 'it needs a list of extensions such as [".txt"]';
  if (!read && !write) return 'it needs a read or a write function';
  const areFunctions = [read, write, detect].every(
    (method) => method === undefined || typeof method === 'function',
  );
  if (!areFunctions) return 'its read, write and detect must be functions';
  if (write && extensions?.length === 0)
    return 'it needs an extension to write';
  const lists = [
    readOptions,
    writeOptions,
    states?.curves,
    states?.spaces,
    states?.shapes,
    states?.features,
  ];
  const areNames = lists.every(
    (list) =>
      list === undefined || isListOf(list, (item) => typeof item === 'string'),
  );
  return areNames
    ? undefined
    : 'its options and what it states must be lists of names';
}

export function checkPlugin(
  format: unknown,
  title: string,
): asserts format is Format {
  const fault = faultIn(format as Partial<Format>);
  if (fault)
    throw new GradconvError('usage', `${title} is not a format: ${fault}`);
}

function pluginFailure(name: string, cause: string): GradconvError {
  return new GradconvError(
    'plugin',
    `the plugin ${quoteName(name)} failed (${excerpt(cause.slice(0, 200))}); tell its author`,
  );
}

function toPluginError(error: unknown, name: string): GradconvError {
  if (error instanceof GradconvError) return error;
  if (!(error instanceof Error)) return pluginFailure(name, String(error));
  // A plugin may import another copy of gradconv, whose errors are of another
  // class.
  const { code, place } = error as GradconvError;
  return error.name === 'GradconvError'
    ? new GradconvError(code, error.message, place)
    : pluginFailure(name, error.message);
}

function checkedMarks(marks: Iterable<Mark>): Mark[] {
  return Array.from(marks, ({ at, name, reason }) => {
    const isPlace =
      typeof at === 'number' ||
      typeof Reflect.get(Object(at), 'offset') === 'number' ||
      typeof Reflect.get(Object(at), 'path') === 'string';
    if (!isPlace) throw new Error('a mark needs an index, offset or path');
    return { at, name: name?.toString(), reason: reason?.toString() };
  });
}

function withErrorHandling(plugin: Format): Format {
  const guard = async <Result>(
    work: () => Result | Promise<Result>,
  ): Promise<Result> => {
    try {
      return await work();
    } catch (error) {
      throw toPluginError(error, plugin.name);
    }
  };
  const write: Format['write'] = async (items, settings) => {
    const data = await guard(() => plugin.write?.(items, settings));
    if (typeof data === 'string' || data instanceof Uint8Array) return data;
    throw pluginFailure(plugin.name, 'its write gave neither text nor bytes');
  };
  const { marks } = plugin;
  return {
    ...plugin,
    marks:
      typeof marks === 'function'
        ? (source) => guard(async () => checkedMarks(await marks(source)))
        : marks,
    detect:
      plugin.detect &&
      ((source) => guard(() => plugin.detect?.(source) ?? false)),
    read:
      plugin.read &&
      ((source, context) => guard(() => plugin.read?.(source, context))),
    write: plugin.write && write,
  };
}

/**
 * Plugins come first and replace a built-in format of their name, so that a
 * later release cannot displace one.
 */
export function tableWith(plugins: readonly unknown[] = []): FormatTable {
  if (!Array.isArray(plugins))
    throw new GradconvError('usage', 'the formats option must be a list');
  if (plugins.length === 0) return BUILT_IN;
  const names = new Set<string>();
  const rows = plugins.map((plugin, i) => {
    const title =
      typeof plugin?.name === 'string'
        ? `the plugin ${quote(plugin.name)}`
        : `plugin ${i + 1}`;
    checkPlugin(plugin, title);
    if (names.has(plugin.name)) {
      throw new GradconvError(
        'usage',
        `two plugins are called ${quote(plugin.name)}; load only one`,
      );
    }
    names.add(plugin.name);
    return withErrorHandling(plugin);
  });
  const builtIn = BUILT_IN.formats.filter(({ name }) => !names.has(name));
  return new FormatTable(
    [...rows, ...builtIn],
    rows.flatMap(unknownNameWarnings),
  );
}

/**
 * Validates the gradients that a plugin has read. Built-in readers are skipped,
 * since their tests already check this.
 */
export async function checkPluginGradients(
  gradients: readonly Gradient[],
  format: Format,
): Promise<void> {
  if (BUILT_IN.formats.includes(format)) return;
  const { checkGradient } = await import('../model/validate.ts');
  try {
    for (const [i, gradient] of gradients.entries())
      checkGradient(gradient, `gradients[${i}]`, 'exact');
  } catch (error) {
    if (!isRecoverable(error)) throw error;
    throw pluginFailure(
      format.name,
      `it gave an invalid ${(error.place as { path: string }).path}: ${error.message}`,
    );
  }
}
