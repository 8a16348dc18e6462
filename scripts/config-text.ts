// The JSON Schema of the configuration file, and the manual's table of its keys,
// both made from the table of flags.
import { expectedValue, KEYS, type Key } from '../src/cli/config/keys.ts';
import { BUILT_IN } from '../src/formats/table.ts';
import { addToList } from '../src/support/collections.ts';
import { withTable } from './messages-text.ts';

type Schema = Record<string, unknown>;

function choicesOf({ choices }: Key): readonly string[] | undefined {
  return typeof choices === 'function' ? choices(BUILT_IN) : choices;
}

function scalarSchema(key: Key): Schema {
  const choices = choicesOf(key);
  if (key.isSwitch) return { type: 'boolean' };
  // A plugin may add formats, so those are only suggested.
  if (typeof key.choices === 'function')
    return { anyOf: [{ enum: choices }, { type: 'string' }] };
  if (choices)
    return { enum: key.takes === 'number' ? choices.map(Number) : choices };
  if (key.takes === 'number') return { type: 'number' };
  return key.takes
    ? { type: 'string' }
    : { anyOf: [{ type: 'string' }, { type: 'number' }] };
}

function oneOrList(one: Schema): Schema[] {
  return [one, { type: 'array', items: one }];
}

function schemaOf(key: Key): Schema {
  const one = scalarSchema(key);
  const description = `${key.help} The flag is --${key.flag}.`;
  if (!key.list) return { description, ...one };
  const pairs = {
    type: 'object',
    additionalProperties: { anyOf: [{ type: 'string' }, { type: 'number' }] },
  };
  return {
    description,
    anyOf: [...oneOrList(one), ...(key.takes === 'pairs' ? [pairs] : [])],
  };
}

function sectionSchema(description: string, keys: readonly Key[]): Schema {
  const names = ['input', ...keys.map(({ key }) => key)];
  return {
    description,
    type: 'object',
    additionalProperties: false,
    properties: Object.fromEntries(
      names.map((name) => [name, { $ref: `#/definitions/${name}` }]),
    ),
  };
}

export function configSchemaText(): string {
  const input = {
    description:
      "Files, folders, globs, presets or gradients. Paths start at this file's folder",
    anyOf: oneOrList({ type: 'string' }),
  };
  const ofJobs = KEYS.filter(({ scope }) => scope !== 'run');
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'gradconv configuration',
    type: 'object',
    additionalProperties: false,
    properties: {
      $schema: { type: 'string' },
      defaults: sectionSchema(
        'What every job has, unless it says otherwise',
        KEYS,
      ),
      jobs: { type: 'array', items: sectionSchema('One conversion', ofJobs) },
    },
    definitions: {
      input,
      ...Object.fromEntries(KEYS.map((key) => [key.key, schemaOf(key)])),
    },
  };
  return `${JSON.stringify(schema, undefined, 2)}\n`;
}

/** The page with its table of keys brought up to date. */
export function withKeyTable(page: string): string {
  const byValue = new Map<string, string[]>();
  for (const key of KEYS)
    addToList(byValue, expectedValue(key), `\`${key.key}\``);
  const rows = [...byValue].map(
    ([value, keys]) =>
      `| ${keys.join(', ')} | ${value[0].toUpperCase()}${value.slice(1)} |`,
  );
  return withTable(page, '| Keys | Value |', rows);
}
