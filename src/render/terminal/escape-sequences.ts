// Control functions, in their 7-bit and 8-bit forms: ECMA-48, 5.4 and 5.6, and ECMA-35, 13.1.
// https://ecma-international.org/publications-and-standards/standards/ecma-48/
const CONTROL_SEQUENCE = String.raw`(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]`;
/** DCS, SOS, OSC, PM and APC. */
const STRING_OPENER = String.raw`(?:\x1b[PX\]^_]|[\x90\x98\x9d-\x9f])`;
/** xterm also ends a string at BEL. One that is never ended takes only the rest of its line. */
const STRING_BODY = String.raw`(?:[^\x07\x1b\x90\x98\x9c-\x9f]*(?:\x07|\x1b\\|\x9c)|[^\x1b\n]*)`;
const OTHER_ESCAPE = String.raw`\x1b[ -/]*[0-~]`;

const SEQUENCE = new RegExp(`${CONTROL_SEQUENCE}|${STRING_OPENER}${STRING_BODY}|${OTHER_ESCAPE}`, 'g');

export function withoutEscapeSequences(text: string): string {
  return text.replace(SEQUENCE, '');
}
