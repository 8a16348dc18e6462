// Reads a configuration file into flags, each with its place. It is JSON with
// comments:
//
//   {
//     "defaults": { "allow": ["blend-mode"] },
//     "jobs": [{ "input": "brand/", "to": ["css", "ts"], "outDir": "web" }]
//   }

import { parseTree } from '../../encodings/json/jsonc.ts';
import { parseJson } from '../../encodings/json/parse.ts';
import type { Locator } from '../../encodings/text/locate.ts';
import { locator } from '../../encodings/text/locate.ts';
import { suggestion } from '../../support/choices.ts';
import type { Place } from '../../support/errors.ts';
import { GradconvError, quote } from '../../support/errors.ts';
import { usageError } from '../parsing/arguments.ts';
import type { Key } from './keys.ts';
import { expectedValue, KEYS } from './keys.ts';

type JsonNode = NonNullable<ReturnType<typeof parseTree>>;

export interface Value {
  readonly text: string;
  readonly place: Place;
}

/** The defaults, or one job. */
export interface Section {
  readonly place: Place;
  readonly inputs: readonly Value[];
  readonly values: ReadonlyMap<Key, readonly Value[]>;
}

export interface ConfigFile {
  readonly defaults: Section;
  readonly jobs: readonly Section[];
  /** All that is wrong with its keys and with the types of its values. */
  readonly faults: readonly GradconvError[];
}

const TOP_KEYS = ['$schema', 'defaults', 'jobs'];
const EXAMPLE = '{"jobs": [{"input": "brand/", "outDir": "out"}]}';

class ConfigReader {
  readonly faults: GradconvError[] = [];
  private readonly locate: Locator;

  constructor(text: string) {
    this.locate = locator(text);
  }

  fault({ offset }: JsonNode, message: string): void {
    this.faults.push(new GradconvError('usage', message, this.locate(offset)));
  }

  /** An object's keys and values. */
  members(node: JsonNode, what: string): [key: JsonNode, value: JsonNode][] {
    if (node.type === 'object')
      return (node.children ?? []).map(({ children = [] }) => [
        children[0],
        children[1],
      ]);
    this.fault(node, `${what} must be an object; write it as in ${EXAMPLE}`);
    return [];
  }

  unknownKey(node: JsonNode, known: readonly string[], hint: string): void {
    const written = String(node.value).replace(/^-+/, '');
    const byAlias = KEYS.find(({ alias }) => alias === written)?.key;
    const isFormat = /^formats?$/.test(written) && known.includes('to');
    const near = isFormat
      ? 'to'
      : suggestion(byAlias ?? written.replaceAll('-', ''), known);
    const remedy = near ? `did you mean "${near}"?` : hint;
    this.fault(node, `unknown key ${quote(node.value)}; ${remedy}`);
  }

  private valueOf({ value, offset }: JsonNode): Value {
    return { text: String(value), place: this.locate(offset) };
  }

  private valuesFor(key: Key, node: JsonNode): Value[] {
    const isScalar = ({ type }: JsonNode): boolean =>
      key.isSwitch
        ? type === 'boolean'
        : type === 'string' || (type === 'number' && key.takes !== 'path');
    const isPairs = key.takes === 'pairs' && node.type === 'object';
    const pairs = isPairs ? this.members(node, key.key) : [];
    const listed =
      key.list && node.type === 'array' ? (node.children ?? []) : [node];
    const items = isPairs ? pairs.map(([, value]) => value) : listed;
    const isEmpty = items.length === 0 && key.list === 'replaces';
    const wrong = isEmpty ? node : items.find((item) => !isScalar(item));
    if (wrong) {
      this.fault(wrong, `"${key.key}" takes ${expectedValue(key)}; correct it`);
      return [];
    }
    return items.map((item, i) => {
      const { text, place } = this.valueOf(item);
      return { text: isPairs ? `${pairs[i][0].value}=${text}` : text, place };
    });
  }

  private inputsIn(node: JsonNode): Value[] {
    const items = node.type === 'array' ? (node.children ?? []) : [node];
    const wrong = items.find(
      ({ value }) => typeof value !== 'string' || /^-?$/.test(value),
    );
    if (wrong)
      this.fault(
        wrong,
        '"input" takes files, folders, globs, presets or gradients, as text; correct it',
      );
    return items.map((item) => this.valueOf(item));
  }

  section(node: JsonNode, kind: 'defaults' | 'job'): Section {
    const values = new Map<Key, Value[]>();
    let inputs: Value[] = [];
    for (const [name, value] of this.members(
      node,
      kind === 'job' ? 'a job' : '"defaults"',
    )) {
      const key = KEYS.find((one) => one.key === name.value);
      if (name.value === 'input') {
        inputs = this.inputsIn(value);
      } else if (!key) {
        const known = ['input', ...KEYS.map((one) => one.key)];
        this.unknownKey(
          name,
          known,
          'the keys are the flags of gradconv --help, in camel case',
        );
      } else if (key.scope === 'run' && kind === 'job') {
        this.fault(
          name,
          `"${key.key}" is about the whole run; move it to "defaults"`,
        );
      } else {
        values.set(key, this.valuesFor(key, value));
      }
    }
    return { place: this.locate(node.offset), inputs, values };
  }
}

/** Throws for text that is not JSON. */
export function parseConfig(text: string): ConfigFile {
  if (text.trim() === '')
    throw usageError(`it is empty; write it as in ${EXAMPLE}`);
  const { warnings, mended = text } = parseJson(text);
  const reader = new ConfigReader(text);
  for (const { message, place } of warnings)
    reader.faults.push(
      new GradconvError(
        'usage',
        message.replace(/rename one$/, 'remove one'),
        place,
      ),
    );
  const root = parseTree(mended, [], { allowTrailingComma: true }) as JsonNode;
  const top = new Map<string, JsonNode>();
  for (const [name, value] of reader.members(root, 'the configuration')) {
    top.set(name.value, value);
    if (!TOP_KEYS.includes(name.value))
      reader.unknownKey(
        name,
        TOP_KEYS,
        'settings go in "defaults", or in one of the "jobs"',
      );
  }
  const empty: JsonNode = { type: 'object', offset: 0, length: 0 };
  const defaults = reader.section(top.get('defaults') ?? empty, 'defaults');
  const list = top.get('jobs');
  if (list && list.type !== 'array')
    reader.fault(list, `"jobs" must be a list; write it as in ${EXAMPLE}`);
  const nodes = list?.type === 'array' ? (list.children ?? []) : [];
  const jobs = nodes.map((node) => reader.section(node, 'job'));
  return { defaults, jobs, faults: reader.faults };
}
