// Advice in a message names a flag on the command line but an option in the
// library, so a message holds both wordings until it is shown. They are marked
// by noncharacters, which Unicode sets aside for a program's own use:
//
//   U+FDD0 command's wording U+FDD1 library's wording U+FDD2
//   U+FDD3 text quoted from a file U+FDD4
//   U+FDD5 today's words U+FDD6 those of release 1.1 U+FDD7

const CHOICE = /\ufdd0([^\ufdd0-\ufdd2]*)\ufdd1([^\ufdd0-\ufdd2]*)\ufdd2/g;
/**
 * Text quoted from a file is marked so that the command can hide any that came
 * from outside its inputs.
 */
const EXCERPT = /\ufdd3([^\ufdd3\ufdd4]*)\ufdd4?/g;

export function excerpt(text: string | number): string {
  return `\ufdd3${String(text).replace(/[\ufdd0-\ufdd7]/g, '\ufffd')}\ufdd4`;
}

export function excerptsIn(message: string): string[] {
  return Array.from(message.matchAll(EXCERPT), ([, text]) => text);
}

export function replaceExcerpts(
  message: string,
  replace: (text: string) => string,
): string {
  return message.replace(EXCERPT, (_marked, text: string) => replace(text));
}

export function phrase({
  command,
  library,
}: {
  readonly command: string;
  readonly library: string;
}): string {
  return `\ufdd0${command}\ufdd1${library}\ufdd2`;
}

export function flagFor(option: string): string {
  return option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/**
 * `--keep-stops` or `the keepStops option`; with a value, `--noise approximate`
 * or `noise: "approximate"`.
 */
export function optionName(option: string, value?: string): string {
  const flag = `--${flagFor(option)}`;
  if (value === undefined)
    return phrase({ command: flag, library: `the ${option} option` });
  return phrase({
    command: `${flag} ${value}`,
    library: `${option}: "${value}"`,
  });
}

const REWORDING = /\ufdd5([^\ufdd6]*)\ufdd6([^\ufdd7]*)\ufdd7/g;

/**
 * The studio stores a user's work under a hash of the page's gradients and
 * their warnings, and a gallery, which people commit, shows them. So where a
 * reader's warning is reworded, the first wording is kept for those two.
 */
export function reworded({
  now,
  before,
}: {
  readonly now: string;
  readonly before: string;
}): string {
  return `\ufdd5${now}\ufdd6${before}\ufdd7`;
}

export function inFirstWording(message: string): string {
  return message.replace(REWORDING, '$2');
}

export function forCommand(message: string): string {
  return message
    .replace(REWORDING, '$1')
    .replace(CHOICE, '$1')
    .replace(EXCERPT, '$1');
}

/** For the studio, which has a control where the command has a flag. */
export function replaceFlags(
  message: string,
  replace: (commandWording: string) => string,
): string {
  return forCommand(
    message.replace(CHOICE, (_marked, command) => replace(forCommand(command))),
  );
}

export function forLibrary(message: string): string {
  return forCommand(message.replace(CHOICE, '$2'));
}

/** `--define name=VALUE`, where the name is the user's text. */
export function defineOption(name: string, value: string = 'VALUE'): string {
  return phrase({
    command: `--define ${excerpt(name)}=${value}`,
    library: 'the define option',
  });
}
