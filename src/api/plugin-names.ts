// Warns of keys and values in a plugin that gradconv does not know. They are
// not errors, since the plugin still works and may have been written for a
// later release.

import { BLEND_SPACES } from '../color/types.ts';
import { BUILT_IN } from '../formats/table.ts';
import type { Format } from '../kit/format.ts';
import { ALPHA_MODES } from '../model/capabilities.ts';
import { FEATURES } from '../model/features.ts';
import { SHAPES } from '../model/geometry/geometry.ts';
import { CURVES } from '../model/gradient.ts';
import { suggestion } from '../support/choices.ts';
import { quote } from '../support/errors.ts';
import { type Warning, warningOf } from '../support/warnings.ts';

const FORMAT_KEYS = [
  'name',
  'description',
  'extensions',
  'detect',
  'read',
  'readsRanges',
  'readOptions',
  'write',
  'writeOptions',
  'states',
  'holdsMany',
  'binary',
];
const STATES_KEYS = [
  'title',
  'alpha',
  'curves',
  'spaces',
  'shapes',
  'features',
];

interface NameList {
  readonly where: string;
  readonly given: readonly string[] | undefined;
  readonly known: readonly string[];
}

function builtInOptions(side: 'readOptions' | 'writeOptions'): string[] {
  const options = BUILT_IN.formats.flatMap(
    (format): readonly string[] => format[side] ?? [],
  );
  return [...new Set(options)];
}

function nameListsOf(plugin: Format): NameList[] {
  const { states, readOptions, writeOptions } = plugin;
  // A plugin may have keys of its own, so an unknown key is reported only if it
  // looks like a typo for a known key that the plugin lacks.
  const absent = FORMAT_KEYS.filter(
    (key) => Reflect.get(plugin, key) === undefined,
  );
  const isTypoFor = (key: string, known: string): boolean =>
    Math.abs(known.length - key.length) <= 1 &&
    suggestion(key, [known]) !== undefined;
  const typos = Object.keys(plugin).filter((key) =>
    absent.some((known) => isTypoFor(key, known)),
  );
  return [
    { where: 'keys', given: typos, known: FORMAT_KEYS },
    {
      where: 'readOptions',
      given: readOptions,
      known: builtInOptions('readOptions'),
    },
    {
      where: 'writeOptions',
      given: writeOptions,
      known: builtInOptions('writeOptions'),
    },
    { where: 'states', given: Object.keys(states ?? {}), known: STATES_KEYS },
    {
      where: 'states.alpha',
      given: states?.alpha && [String(states.alpha)],
      known: ALPHA_MODES,
    },
    { where: 'states.curves', given: states?.curves, known: CURVES },
    { where: 'states.spaces', given: states?.spaces, known: BLEND_SPACES },
    { where: 'states.shapes', given: states?.shapes, known: SHAPES },
    { where: 'states.features', given: states?.features, known: FEATURES },
  ];
}

export function unknownNameWarnings(plugin: Format): Warning[] {
  return nameListsOf(plugin).flatMap(({ where, given, known }) =>
    (given || [])
      .filter((name) => !known.includes(name))
      .map((name): Warning => {
        const near = suggestion(name, known);
        const remedy = near
          ? `did you mean ${near}?`
          : `the choices are ${known.join(', ')}`;
        return warningOf(
          'plugin-name',
          `the plugin ${quote(plugin.name)} has ${quote(name)} in its ${where}, which is not known and was ignored; ${remedy}`,
        );
      }),
  );
}
