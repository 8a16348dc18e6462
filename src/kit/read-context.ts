import type { Geometry } from '../model/geometry/geometry.ts';
import {
  compact,
  type Gradient,
  type Interpolation,
  STRAIGHT_SRGB,
} from '../model/gradient.ts';
import {
  type ErrorCode,
  GradconvError,
  isRecoverable,
  type Place,
  UncertainGradientError,
  withPlace,
} from '../support/errors.ts';
import type { NoteKind, WarningCode, WarningKind } from '../support/kinds.ts';
import { checkLimit } from '../support/limits.ts';
import { isRelativePath } from '../support/relative-path.ts';
import type { Note, WarnByName } from '../support/warnings.ts';
import {
  noteOf,
  skippedWarning,
  type Warning,
  warningOf,
} from '../support/warnings.ts';
import type { ClosedAccount, Label } from './account.ts';
import { Account, placeOf } from './account.ts';
import type { Neighbors, OtherInputs } from './neighbors.ts';
import type { ReadSettings } from './settings.ts';
import {
  type Candidate,
  openSource,
  type ReadInput,
  type Source,
} from './source.ts';

type WithOptionalSpread<Shape> = Shape extends Geometry
  ? Omit<Shape, 'spread'> & Partial<Pick<Geometry, 'spread'>>
  : never;

/**
 * Whatever `interpolation` leaves out is as for straight lines in sRGB, with
 * straight alpha. A geometry with no `spread` is padded.
 */
export interface NewGradient
  extends Partial<Omit<Gradient, 'interpolation' | 'geometry'>> {
  readonly stops: Gradient['stops'];
  readonly interpolation?: Partial<Interpolation>;
  readonly geometry?: WithOptionalSpread<Geometry>;
}

/** A whole gradient is left as it is, since the order of its keys shows in JSON. */
function withDefaults(given: NewGradient): Gradient {
  const { interpolation = {}, geometry } = given;
  const { space, hue, premultiplied, smoothness } = interpolation;
  const hasBlend =
    space && hue && premultiplied !== undefined && smoothness !== undefined;
  const blended = hasBlend
    ? given
    : {
        ...given,
        interpolation: { ...STRAIGHT_SRGB, ...compact(interpolation) },
      };
  const hasSpread = !geometry || geometry.spread !== undefined;
  return (
    hasSpread
      ? blended
      : { ...blended, geometry: { ...geometry, spread: 'pad' } }
  ) as Gradient;
}

/** `claim` is for the files of a format that shares another's extension. */
export type KnownBy = 'name' | 'content' | 'claim';

/** What the reader of a pack of files needs to know of the run's formats. */
export interface PackFormats {
  /**
   * How a file in a pack is known to be a gradient file. Undefined if it is
   * not.
   */
  recognisesInPack(file: Candidate): Promise<KnownBy | undefined>;
  /** A file's name without its folders and extension. */
  stemOf(fileName: string): string;
}

/** @internal All that reading one input gives. */
export interface Reading {
  readonly format: string;
  readonly gradients: readonly Gradient[];
  readonly warnings: readonly Warning[];
  /** Without those for the account's left-over marks. */
  readonly notes: readonly Note[];
  readonly account: ClosedAccount;
  /** Why there is no gradient. A fault of the whole file is thrown instead. */
  readonly failure?: GradconvError;
}

/** @internal */
export interface ReadHost {
  readonly fileName: string;
  readonly defaultName: string;
  readonly neighbors: Neighbors | undefined;
  readonly formats: PackFormats;
  readonly onIncomplete?: (reason: string) => void;
  readEmbedded(
    input: ReadInput,
    options: {
      from?: string;
      fileName: string;
      neighbors?: Neighbors;
      /** Where they differ from the outer file's. */
      settings?: Partial<ReadSettings>;
    },
  ): Promise<Reading>;
}

/** What a reader is given, and where it puts what it finds. */
export class ReadContext {
  readonly settings: ReadSettings;
  /** For a gradient that has no name of its own. */
  readonly defaultName: string;
  /** @internal */
  readonly fileName: string;
  /** @internal */
  readonly host: ReadHost;
  /** @internal */
  readonly account: Account = new Account();
  /** @internal */
  readonly gradients: Gradient[] = [];
  /** @internal */
  readonly warnings: Warning[] = [];
  /** @internal */
  readonly notes: Note[] = [];
  /**
   * @internal Why the first gradient was skipped. It becomes the error if no
   * other is found.
   */
  firstFailure: GradconvError | undefined;
  private skipped: number = 0;

  /** @internal */
  constructor(settings: ReadSettings, host: ReadHost) {
    this.settings = settings;
    this.defaultName = host.defaultName;
    this.fileName = host.fileName;
    this.host = host;
  }

  /**
   * Adds a gradient, and says whether that worked. A function may warn of it,
   * or throw to have it skipped.
   */
  add(
    label: Label,
    body: NewGradient | ((warn: WarnByName) => NewGradient),
  ): boolean {
    return this.attempt(label, () => {
      checkLimit('gradients', this.gradients.length + 1);
      const raised = new Map<string, WarningKind | WarningCode>();
      const found =
        typeof body === 'function'
          ? body((kind, message) => raised.set(message, kind))
          : body;
      const { name = this.defaultName, group = [] } = label;
      const named =
        'name' in found && 'group' in found ? found : { name, group, ...found };
      const gradient = withDefaults(named);
      this.gradients.push(gradient);
      const index = this.gradients.length;
      this.account.enter(label, {
        status: 'read',
        index,
        name: gradient.name,
        role: label.role,
        ancestors: label.ancestors,
      });
      for (const [message, kind] of raised) {
        const place = placeOf(label.place);
        const subject = { gradient: gradient.name, index, place };
        this.warnings.push(warningOf(kind, message, subject));
      }
    });
  }

  /** Warns of something about the whole file. */
  warn(name: WarningKind | WarningCode, message: string, place?: Place): void {
    this.warnings.push(warningOf(name, message, place && { place }));
  }

  /** @internal Tells of something about a result that may well be right. */
  note(
    kind: NoteKind,
    message: string,
    place?: Place,
    gradient?: string,
  ): void {
    this.notes.push(noteOf(kind, message, compact({ gradient, place })));
  }

  /**
   * Leaves one gradient out with a warning, which becomes the error if the file
   * has no other.
   */
  skip(label: Label, cause: string | GradconvError): void {
    const { name = this.defaultName, place } = label;
    const error =
      typeof cause === 'string'
        ? this.error('invalid-value', cause, placeOf(place))
        : cause;
    // An error in a definite gradient is more useful than one in something that
    // may not be a gradient at all, so it takes that one's place.
    const isMoreCertain =
      this.firstFailure instanceof UncertainGradientError &&
      !(error instanceof UncertainGradientError);
    if (!this.firstFailure || isMoreCertain) this.firstFailure = error;
    this.warnings.push(skippedWarning(error, name));
    this.account.enter(
      label,
      { status: 'not-read', name, place: error.place, reason: error.wording },
      error instanceof UncertainGradientError,
    );
    this.skipped++;
    checkLimit('gradients', this.skipped, error.place);
  }

  /**
   * Says why a mark gave no gradient, where that is no loss: it is `merged`
   * with one that was read, or is switched `off`.
   */
  settle(label: Label, status: 'merged' | 'off', reason: string): void {
    this.account.settle(label, status, reason);
  }

  /**
   * The error to throw for bad input. The message gives the cause, then the
   * remedy.
   */
  error(code: ErrorCode, message: string, place?: Place): GradconvError {
    return new GradconvError(code, message, place);
  }

  /**
   * Another file, by its path from this one's folder. Undefined for a URL, an
   * absolute path or a missing file.
   */
  async neighbor(path: string): Promise<Source | undefined> {
    const input = isRelativePath(path)
      ? await this.host.neighbors?.read(path)
      : undefined;
    if (input === undefined) return undefined;
    const source = await openSource(input, path);
    return source.whole();
  }

  /** @internal */
  get hasOtherInputs(): boolean {
    return this.host.neighbors?.others !== undefined;
  }

  /** @internal */
  otherInputs(): OtherInputs | undefined {
    return this.host.neighbors?.others?.();
  }

  /**
   * @internal Says that the file may hold gradients that were neither added nor
   * skipped, so that their outputs are kept.
   */
  markIncomplete(reason: string): void {
    this.host.onIncomplete?.(reason);
  }

  /** @internal Adds a warning that a parser or an embedded file gave. */
  passOn(warning: Warning): void {
    this.warnings.push(warning);
  }

  /**
   * @internal Skips the gradient if the work finds a fault in it. Says whether
   * it found none.
   */
  attempt(label: Label, work: () => void): boolean {
    try {
      withPlace(() => placeOf(label.place), work);
      return true;
    } catch (error) {
      if (!isRecoverable(error)) throw error;
      this.skip(label, error);
      return false;
    }
  }

  /** @internal How many gradients have been added. */
  get count(): number {
    return this.gradients.length;
  }

  /** @internal Whether no gradient has been added or skipped. */
  get isEmpty(): boolean {
    return this.count + this.skipped === 0;
  }

  /** @internal For a file that lists its groups after its gradients. */
  regroup(position: number, group: readonly string[]): void {
    this.gradients[position] = { ...this.gradients[position], group };
  }
}
