// The Sass files among a run's inputs, and which of them load which. This goes
// by their paths alone, so it costs no compiling and no look at the disk.

import type { OtherInputs } from '../../kit/neighbors.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { addToList } from '../../support/collections.ts';
import { baseName, resolveRelative } from '../../support/relative-path.ts';
import { outlineOf } from './outline.ts';
import { hasSassName, spellingsOf } from './spellings.ts';

/** An input's name with forward slashes, and no `.` or needless `..`. */
export function normalizedName(name: string): string {
  return resolveRelative('', name.replaceAll('\\', '/'));
}

/** What is left of `@/styles/a`, `~styles/a` or `$lib/a` to match a path. */
function withoutAliasSign(url: string): string {
  return url.replace(/^[@~#$]?\/?/, '');
}

const inputsByRun = new WeakMap<OtherInputs, SassInputs>();

export class SassInputs {
  /** From the normalized name to the run's own. */
  private readonly names: Map<string, string> = new Map();
  private readonly byBaseName: Map<string, string[]> = new Map();
  private readonly others: OtherInputs;
  private loaders: Map<string, string[]> | undefined;
  private assignments: Map<string, Set<string>> | undefined;

  private constructor(others: OtherInputs) {
    this.others = others;
    for (const name of others.names) {
      const normalized = normalizedName(name);
      this.names.set(normalized, name);
      addToList(this.byBaseName, baseName(normalized), normalized);
    }
  }

  /** Asking makes the input depend on all the others. */
  static of(context: ReadContext): SassInputs | undefined {
    const others = context.otherInputs();
    if (!others) return undefined;
    const inputs = inputsByRun.get(others) ?? new SassInputs(others);
    inputsByRun.set(others, inputs);
    return inputs;
  }

  has(name: string): boolean {
    return this.names.has(name);
  }

  /** The inputs whose paths end as a URL that is not relative does. */
  endingIn(url: string): string[] {
    if (url.startsWith('.')) return [];
    return spellingsOf(withoutAliasSign(url))
      .flat()
      .filter(hasSassName)
      .flatMap((path) =>
        (this.byBaseName.get(baseName(path)) ?? []).filter((name) =>
          `/${name}`.endsWith(`/${path}`),
        ),
      );
  }

  private async *texts(): AsyncGenerator<[name: string, text: string]> {
    for (const [name, own] of this.names) {
      if (hasSassName(name)) yield [name, await this.others.text(own)];
    }
  }

  private async findLoaders(): Promise<Map<string, string[]>> {
    const loaders = new Map<string, string[]>();
    for await (const [name, text] of this.texts()) {
      for (const { url } of outlineOf(text).loads) {
        const beside = spellingsOf(resolveRelative(name, url))
          .flat()
          .filter((path) => this.has(path));
        for (const loaded of beside.length > 0 ? beside : this.endingIn(url))
          if (loaded !== name) addToList(loaders, loaded, name);
      }
    }
    return loaders;
  }

  /** The inputs that load this one, at any remove, and that none loads. */
  async entriesLoading(name: string): Promise<string[]> {
    this.loaders ??= await this.findLoaders();
    const { loaders } = this;
    const above = new Set(loaders.get(name));
    for (const one of above) {
      for (const loader of loaders.get(one) ?? []) above.add(loader);
    }
    return [...above].filter((one) => !loaders.has(one));
  }

  private async findAssignments(): Promise<Map<string, Set<string>>> {
    const values = new Map<string, Set<string>>();
    for await (const [name, text] of this.texts()) {
      if (!/\.scss$/i.test(name)) continue;
      for (const [variable, value] of outlineOf(text).assignments) {
        const plain = value.replace(/!\s*default/, '').replace(/\s+/g, ' ');
        values.set(
          variable,
          (values.get(variable) ?? new Set()).add(plain.trim()),
        );
      }
    }
    return values;
  }

  /** Undefined unless all the inputs that set the variable agree. */
  async agreedValue(variable: string): Promise<string | undefined> {
    this.assignments ??= await this.findAssignments();
    const [value, another] = this.assignments.get(variable) ?? [];
    return another === undefined ? value : undefined;
  }
}
