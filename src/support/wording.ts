// A remedy names a flag on the command line and an option in the library, so a message holds both until it is shown.
// The marks between them are noncharacters, which Unicode sets aside for a program's own use.
const CHOICE = /\ufdd0([^\ufdd0-\ufdd2]*)\ufdd1([^\ufdd0-\ufdd2]*)\ufdd2/g;

export function phrase({ command, library }: { readonly command: string; readonly library: string }): string {
  return `\ufdd0${command}\ufdd1${library}\ufdd2`;
}

export function flagFor(option: string): string {
  return option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** `--keep-stops` or `the keepStops option`; with a value, `--noise approximate` or `noise: "approximate"`. */
export function optionName(option: string, value?: string): string {
  const flag = `--${flagFor(option)}`;
  if (value === undefined) return phrase({ command: flag, library: `the ${option} option` });
  return phrase({ command: `${flag} ${value}`, library: `${option}: "${value}"` });
}

export function forCommand(message: string): string {
  return message.replace(CHOICE, '$1');
}

export function forLibrary(message: string): string {
  return message.replace(CHOICE, '$2');
}
