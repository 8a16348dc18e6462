// The one scan of a command line's words, which decides what is a flag, what is
// its value and what is an operand. yargs cannot decide that alone: CSS puts
// dashes before values, as in `--direction -45deg` or `-webkit-gradient(...)`.
//
//   --to css   --to=css   -t css   a flag with a value
//   --strict   --strict true       a switch, turned on
//   --no-strict   --strict=false   a switch, turned off
//   -qo a.css   -qo=a.css          short flags, the last of them with a value
//   -   -45deg   --brand:red       not flags, although they begin with a dash
//   --                             all the words after it are operands
//
// The first operand is the command, if it is a command's name.
import { statOf } from '../system/stats.ts';
import {
  COMMANDS,
  CONVERT,
  type Command,
  flagCalled,
} from './command-table.ts';

export interface FlagWord {
  /**
   * As it was typed, without any value: `--no-strict`, or `-qo` for both of its
   * flags.
   */
  readonly written: string;
  /** A long name or an alias. */
  readonly name: string;
  readonly isNegated: boolean;
  readonly value?: string;
}

export interface ScannedLine {
  readonly command: Command;
  readonly flags: readonly FlagWord[];
  readonly operands: readonly string[];
  /** All the words but the command's name. */
  readonly otherWords: readonly string[];
}

/**
 * A shell that asks for completions passes this, then the program's name, then
 * the line so far.
 */
export const COMPLETION_REQUEST = '--get-yargs-completions';

/**
 * Standard input, a negative number, a prefixed CSS function or declaration, or
 * a custom property.
 */
const DASHED_VALUE = /^(?:-$|-[\d.]|-[-\w]+[(:]|--[-\w]+\s+:)/;
const LONG_FLAG = /^--([^=]*)(?:=(.*))?$/s;
/** A value may follow the letters at once, as in `-o=a.css` and `-o./a.css`. */
const SHORT_FLAGS = /^-([a-z]+)(?:=(.*)|(.+))?$/is;

const BUILT_IN_SWITCHES = ['help', 'h', 'version'];

/** A flag is of the same kind in every command that has it. */
export function kindOfFlag(name: string): 'switch' | 'valued' | undefined {
  if (BUILT_IN_SWITCHES.includes(name)) return 'switch';
  const flag = [CONVERT, ...COMMANDS]
    .map((command) => flagCalled(name, command))
    .find(Boolean);
  if (!flag) return undefined;
  return flag.isSwitch ? 'switch' : 'valued';
}

export function isSwitchValue(word: string | undefined): boolean {
  return word === 'true' || word === 'false';
}

function isFlag(word: string): boolean {
  return word.startsWith('-') && !DASHED_VALUE.test(word);
}

function flagsIn(word: string): FlagWord[] {
  const [, letters, afterEquals, attached] = SHORT_FLAGS.exec(word) ?? [];
  if (letters !== undefined) {
    // A word such as `-webkit-mask` is not a group of short flags, so an error
    // message quotes all of it.
    const isFlagGroup = [...letters].every(kindOfFlag);
    return [...letters].map((name, i) => ({
      written: isFlagGroup ? `-${letters}` : word.split('=')[0],
      name,
      isNegated: false,
      value: i === letters.length - 1 ? (afterEquals ?? attached) : undefined,
    }));
  }
  const [, name = word, value] = LONG_FLAG.exec(word) ?? [];
  // --no-snap is a flag of its own.
  const isNegated =
    value === undefined && name.startsWith('no-') && !kindOfFlag(name);
  return [
    {
      written: word.split('=')[0],
      name: isNegated ? name.slice('no-'.length) : name,
      isNegated,
      value,
    },
  ];
}

/** --property and --define take CSS names, which may begin with dashes. */
function isDashedName({ name }: FlagWord, word: string): boolean {
  return name === 'property' || (name === 'define' && word.includes('='));
}

/**
 * An existing file or folder called `studio` is an input, since scripts that
 * are older than the studio command may name one.
 */
function commandCalled(word: string): Command | undefined {
  if (word === 'studio' && statOf(word)) return undefined;
  return COMMANDS.find(({ name }) => name === word);
}

/** Sorts the words into the command, flags and operands, from left to right. */
class Scanner {
  command: Command | undefined;
  commandIndex: number = -1;
  readonly flags: FlagWord[] = [];
  readonly operands: string[] = [];
  private readonly words: readonly string[];
  private index: number;

  constructor(words: readonly string[]) {
    this.words = words;
    this.index = words[0] === COMPLETION_REQUEST ? 2 : 0;
  }

  scan(): void {
    for (; this.index < this.words.length; this.index++) {
      const word = this.words[this.index];
      if (word === '--') break;
      if (isFlag(word)) this.takeFlags(word);
      else this.takeOperand(word);
    }
    for (const word of this.words.slice(this.index + 1))
      this.operands.push(word);
  }

  /** The first operand may be the command. */
  private takeOperand(word: string): void {
    const isFirst = !this.command && this.operands.length === 0;
    const command = isFirst ? commandCalled(word) : undefined;
    if (!command) {
      this.operands.push(word);
      return;
    }
    this.command = command;
    this.commandIndex = this.index;
  }

  private takeFlags(word: string): void {
    const flags = flagsIn(word);
    const last = flags[flags.length - 1];
    const takesNextWord =
      last.value === undefined &&
      !last.isNegated &&
      this.isNextWordValueOf(last);
    if (takesNextWord) this.index++;
    this.flags.push(
      ...flags.slice(0, -1),
      takesNextWord ? { ...last, value: this.words[this.index] } : last,
    );
  }

  private isNextWordValueOf(flag: FlagWord): boolean {
    const [next, afterNext] = this.words.slice(this.index + 1, this.index + 3);
    const kind = kindOfFlag(flag.name);
    if (next === undefined || kind === undefined) return false;
    if (kind === 'valued') return !isFlag(next) || isDashedName(flag, next);
    // In `text red,blue --multiline true story`, "true" is the first of the
    // words to colour.
    const isInText = this.command?.name === 'text' && this.operands.length > 0;
    const beginsText =
      isInText &&
      afterNext !== undefined &&
      (afterNext === '--' || !isFlag(afterNext));
    return isSwitchValue(next) && !beginsText;
  }
}

export function scanWords(words: readonly string[]): ScannedLine {
  const scanner = new Scanner(words);
  scanner.scan();
  const { command = CONVERT, commandIndex, flags, operands } = scanner;
  return {
    command,
    flags,
    operands,
    otherWords: words.filter((_, i) => i !== commandIndex),
  };
}
