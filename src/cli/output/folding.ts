import { isNote, type Message } from '../../support/warnings.ts';
import { type Alike, messageLine, tagOf } from './messages.ts';

const NAMES_SHOWN = 8;
const SOURCES_SHOWN = 2;

/** Further lines of the same kind are only counted. */
const LINES_PER_KIND = 5;

/** Each of these points at something to mend, so more of them are shown. */
const LINES_PER_KIND_OF_LOSS = 20;

/** What one cause gave: lines for the first file, and a count for the rest. */
interface Fold {
  readonly source: string;
  readonly byText: Map<string, Alike>;
  readonly otherSources: Set<string>;
  /** In all the files. */
  count: number;
}

interface KindFolds {
  readonly sample: Message;
  readonly byCause: Map<string, Fold>;
  lines: number;
  omitted: number;
}

/** An opacity of 40% and one of 60% have one cause, but not two names. */
function causeOf(source: string, { code, kind, message }: Message): string {
  // Here the source is the flag, and not a file.
  if (kind === 'unused-flag') return source + message;
  return code === 'invalid-gradient'
    ? message
    : message.replace(/("[^"]*"|--[\w-]+)|[\d.]+/g, '$1');
}

function linesAllowed({ code }: Message): number {
  return code === 'invalid-gradient' || code === 'not-read'
    ? LINES_PER_KIND_OF_LOSS
    : LINES_PER_KIND;
}

/** As in " (9 times in 5 files: also b.css, c.css and 2 more)". */
function totalOf({ otherSources, count }: Fold): string {
  if (otherSources.size === 0) return '';
  const named = [...otherSources].slice(0, SOURCES_SHOWN);
  const unnamed = otherSources.size - named.length;
  const more = unnamed > 0 ? ` and ${unnamed} more` : '';
  return ` (${count} times in ${otherSources.size + 1} files: also ${named.join(', ')}${more})`;
}

function textsOf({ byText }: Fold): string[] {
  return [...byText.keys()];
}

function linesOf(fold: Fold): string[] {
  const { source, byText } = fold;
  return Array.from(byText.values(), (alike, i) =>
    messageLine(source, alike, i === byText.size - 1 ? totalOf(fold) : ''),
  );
}

function omittedLine({ sample, omitted }: KindFolds): string {
  const volume = isNote(sample) ? 'note' : 'warning';
  return `gradconv: ${volume}: and ${omitted} more of this kind; converting with --report FILE lists them all ${tagOf(sample)}`;
}

export class FoldedMessages {
  private readonly byKind: Map<string, KindFolds> = new Map();

  private foldsOf(message: Message): KindFolds {
    const kind = message.kind ?? message.code;
    const folds = this.byKind.get(kind) ?? {
      sample: message,
      byCause: new Map(),
      lines: 0,
      omitted: 0,
    };
    this.byKind.set(kind, folds);
    return folds;
  }

  add(source: string, message: Message): void {
    const folds = this.foldsOf(message);
    const cause = causeOf(source, message);
    const fold = folds.byCause.get(cause) ?? {
      source,
      byText: new Map(),
      otherSources: new Set(),
      count: 0,
    };
    if (fold.source !== source) {
      fold.otherSources.add(source);
      fold.count++;
      return;
    }
    const known = fold.byText.get(message.message);
    if (!known && folds.lines === linesAllowed(message)) {
      folds.omitted++;
      return;
    }
    if (!known) folds.lines++;
    const alike = known ?? { first: message, names: new Set(), count: 0 };
    alike.count++;
    fold.count++;
    if (message.gradient !== undefined && alike.names.size < NAMES_SHOWN)
      alike.names.add(message.gradient);
    fold.byText.set(message.message, alike);
    folds.byCause.set(cause, fold);
  }

  /** The lines to print, warnings before notes. It is empty afterwards. */
  takeLines(): string[] {
    const kinds = [...this.byKind.values()].sort(
      (a, b) => Number(isNote(a.sample)) - Number(isNote(b.sample)),
    );
    this.byKind.clear();
    const warned = kinds
      .filter(({ sample }) => !isNote(sample))
      .flatMap(({ byCause }) => [...byCause.values()].flatMap(textsOf));
    // A Sass failure that lost a gradient in one file needs no note for another.
    const isNew = (fold: Fold, { kind }: Message): boolean =>
      kind !== 'sass-failed' ||
      !textsOf(fold).every((text) => warned.some((one) => one.includes(text)));
    return kinds.flatMap((folds) => [
      ...[...folds.byCause.values()]
        .filter((fold) => isNew(fold, folds.sample))
        .flatMap(linesOf),
      ...(folds.omitted > 0 ? [omittedLine(folds)] : []),
    ]);
  }
}
