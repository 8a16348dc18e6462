// The custom properties of the run's other stylesheets. Each is parsed once,
// and only if it defines a wanted name.

import { locator } from '../../encodings/text/locate.ts';
import type { OtherInputs } from '../../kit/neighbors.ts';
import type { ReadSettings } from '../../kit/settings.ts';
import { addToList } from '../../support/collections.ts';
import { GradconvError } from '../../support/errors.ts';
import {
  type Found,
  NO_VALUES,
  nearestOf,
  type PossibleValues,
} from '../cascade/guesses.ts';
import { Page } from '../cascade/page.ts';
import type { Value } from '../cascade/substitute.ts';
import type { Theme } from '../cascade/themes.ts';
import { splitStatements, withoutComments } from './statements.ts';

const DEFINITION = /(--[\w-]+)\s*:|@property\s+(--[\w-]+)/g;
const USE = /var\(\s*(--[\w-]+)/gi;
const NOTHING: Found = { certain: [], possible: NO_VALUES };

const sheetsByRun = new WeakMap<OtherInputs, OtherSheets>();

export class OtherSheets {
  private readonly others: OtherInputs;
  private readonly settings: ReadSettings;
  private filesByName: Map<string, string[]> | undefined;
  private readonly pages: Map<string, Page | undefined> = new Map();
  private readonly loadedNames: Set<string> = new Set();
  private readonly found: Map<string, Found> = new Map();

  private constructor(others: OtherInputs, settings: ReadSettings) {
    this.others = others;
    this.settings = settings;
  }

  static of(others: OtherInputs, settings: ReadSettings): OtherSheets {
    const sheets = sheetsByRun.get(others) ?? new OtherSheets(others, settings);
    sheetsByRun.set(others, sheets);
    return sheets;
  }

  private async index(): Promise<Map<string, string[]>> {
    const filesByName = new Map<string, string[]>();
    const files = this.others.names.filter((name) => /\.s?css$/i.test(name));
    for (const file of files) {
      const matches = (await this.others.text(file)).matchAll(DEFINITION);
      const names = Array.from(matches, (match) => match[1] ?? match[2]);
      for (const name of new Set(names)) addToList(filesByName, name, file);
    }
    return filesByName;
  }

  private async pageOf(file: string): Promise<Page | undefined> {
    if (this.pages.has(file)) return this.pages.get(file);
    const css = withoutComments(await this.others.text(file));
    const page = ignoringErrors(() => {
      const statements = splitStatements(css, locator(css)).statements.filter(
        ({ property = '--' }) => /^(?:--|\$|inherits$|syntax$)/.test(property),
      );
      return new Page(statements, {
        settings: this.settings,
        length: css.length,
        elsewhere: (name, theme) => this.find(name, theme),
      });
    });
    this.pages.set(file, page);
    return page;
  }

  /**
   * Loads the sheets that define these names, and those that the definitions
   * need in turn.
   */
  async load(names: Iterable<string>): Promise<void> {
    this.filesByName ??= await this.index();
    const queue = new Set(names);
    for (const name of queue) {
      if (this.loadedNames.has(name)) continue;
      this.loadedNames.add(name);
      for (const file of this.filesByName.get(name) ?? []) {
        const definitions =
          (await this.pageOf(file))?.rules.declarationsOf(name) ?? [];
        for (const { value } of definitions) {
          for (const [, used] of value.matchAll(USE)) queue.add(used);
        }
      }
    }
  }

  find(name: string, theme: Theme | undefined): Found {
    const key = `${theme} ${name}`;
    const known = this.found.get(key);
    if (known || !this.loadedNames.has(name)) return known ?? NOTHING;
    // A variable that refers to itself gets this placeholder instead of
    // recursing for ever.
    this.found.set(key, NOTHING);
    const pages = (this.filesByName?.get(name) ?? []).flatMap(
      (file) => this.pages.get(file) ?? [],
    );
    const onRoot = ({ root: { element, styles }, rules }: Page): Value[] => {
      const isSet =
        styles.cascade.declared(element, name).length > 0 ||
        rules.initialValuesOf(name).length > 0;
      const value = isSet ? styles.variable(element, name) : undefined;
      return !value || value.error ? [] : [value];
    };
    const certain = pages.flatMap(
      (page) => ignoringErrors(() => onRoot(page)) ?? [],
    );
    const inAnyRule = (page: Page): PossibleValues | [] =>
      ignoringErrors(() => page.guesses.possibleValues(name, 0, theme)) ?? [];
    const possible =
      certain.length > 0 ? NO_VALUES : nearestOf(pages.flatMap(inAnyRule));
    this.found.set(key, { certain, possible });
    return { certain, possible };
  }
}

/** Another input's fault, even a limit, is reported when that input is read. */
function ignoringErrors<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof GradconvError) return undefined;
    throw error;
  }
}
