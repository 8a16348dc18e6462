// Warnings and notes, and how they are finished for the library or the command.

import { choose } from './choices.ts';
import { addToList } from './collections.ts';
import type { Place } from './errors.ts';
import { type GradconvError, NeedsCompilerError } from './errors.ts';
import {
  type Cause,
  NOTE_KINDS,
  type NoteKind,
  WARNING_CODES,
  WARNING_KINDS,
  type WarningCode,
  type WarningKind,
} from './kinds.ts';
import { forLibrary } from './wording.ts';

/** Something that the user would see was lost or guessed. */
export interface Warning {
  readonly code: WarningCode;
  /** Its one cause. Every warning that gradconv gives has this. */
  readonly kind?: WarningKind | WarningCode;
  readonly message: string;
  /** The gradient's name. */
  readonly gradient?: string;
  /**
   * The gradient's number, from 1, among those that were read or given to
   * write.
   */
  readonly index?: number;
  readonly place?: Place;
}

/** Something worth knowing about a result that may well be right. */
export interface Note extends Omit<Warning, 'code' | 'kind'> {
  readonly code: NoteKind;
  readonly kind: NoteKind;
}

export type Message = Warning | Note;

/** gradconv's own code always names the kind. */
export type Warn = (kind: WarningKind, message: string) => void;

/** A plugin may name just a code. */
export type WarnByName = (
  name: WarningKind | WarningCode,
  message: string,
) => void;

const CAUSES: ReadonlyMap<string | undefined, Cause & { code?: WarningCode }> =
  new Map(Object.entries({ ...WARNING_KINDS, ...NOTE_KINDS }));

export function warningOf(
  name: WarningKind | WarningCode,
  message: string,
  subject: Pick<Warning, 'gradient' | 'index' | 'place'> = {},
): Warning {
  const code = CAUSES.get(name)?.code ?? (name as WarningCode);
  return { code, kind: name, message, ...subject };
}

function kindOfSkip(error: GradconvError): WarningKind {
  if (error instanceof NeedsCompilerError) return 'needs-compiler';
  if (error.code === 'unresolved-reference') return 'unresolved';
  return error.code === 'no-gradient' ? 'unsupported' : 'faulty-gradient';
}

/** The warning for a gradient that an error has kept out of the result. */
export function skippedWarning(
  error: GradconvError,
  gradient?: string,
): Warning {
  const subject = { gradient, place: error.place };
  return warningOf(kindOfSkip(error), `skipped: ${error.wording}`, subject);
}

export function noteOf(
  kind: NoteKind,
  message: string,
  subject: Pick<Note, 'gradient' | 'place'> = {},
): Note {
  return { code: kind, kind, message, ...subject };
}

export function isNote(message: Message): message is Note {
  return Object.hasOwn(NOTE_KINDS, message.code);
}

function remedyEnding({ kind }: Message): string {
  const cause = CAUSES.get(kind);
  return !cause || cause.hasOwnRemedy ? '' : `; ${cause.remedy}`;
}

/**
 * The remedy is added only as a message is shown, so that galleries, which
 * quote warnings and which people commit, do not change with the advice.
 */
export function withRemedy(message: Message): string {
  return message.message + remedyEnding(message);
}

/** For a warning that the library has given out, and is handed back. */
export function withoutRemedy(warning: Warning): string {
  const { message } = warning;
  const ending = forLibrary(remedyEnding(warning));
  return ending && message.endsWith(ending)
    ? message.slice(0, -ending.length)
    : message;
}

/** The codes and kinds that the user does not want to hear of. */
export class Allowance {
  private readonly names: ReadonlySet<string | undefined>;

  constructor(names: string | readonly string[] = []) {
    const check = (name: string): string =>
      choose(
        'code or kind',
        name,
        [...new Set([...WARNING_CODES, ...CAUSES.keys()] as string[])],
        'docs/messages.md lists those of warnings and notes, and errors cannot be allowed',
      );
    this.names = new Set([names].flat().map(check));
  }

  covers({ code, kind }: Message): boolean {
    return this.names.has(code) || this.names.has(kind);
  }
}

export function inLibraryWords<One extends Message>(
  messages: readonly One[],
  allowance: Allowance,
): One[] {
  return messages
    .filter((one) => !allowance.covers(one))
    .map((one) => ({ ...one, message: forLibrary(withRemedy(one)) }));
}

/** By their gradient's index. Those of the whole file are under `undefined`. */
export function warningsByIndex(
  warnings: readonly Warning[],
): Map<number | undefined, Warning[]> {
  const byIndex = new Map<number | undefined, Warning[]>();
  for (const warning of warnings) addToList(byIndex, warning.index, warning);
  return byIndex;
}
