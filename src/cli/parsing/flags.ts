// Every flag, in the groups that --help shows.

import { BLEND_SPACES, COLOR_FORMATS, LUMAS } from '../../color/types.ts';
import type { FormatTable } from '../../kit/format-table.ts';
import { CSS_STYLES, METHODS, NOISE_MODES } from '../../kit/settings.ts';
import { SHAPES, SPREADS } from '../../model/geometry/geometry.ts';
import { CSS_HUE_METHODS } from '../../model/gradient.ts';

/** `--to` takes these as short for `--to css --css-style ...`. */
export const STYLES_AS_FORMATS = ['scss', 'tailwind'] as const;

export interface Flag {
  readonly help: string;
  readonly group: string;
  /** It takes no value. */
  readonly isSwitch?: boolean;
  readonly alias?: string;
  /** A path starts at the configuration file's folder. Default: text. */
  readonly takes?: 'number' | 'path' | 'pairs';
  /**
   * It takes several values. One that `adds` keeps those of a configuration's
   * defaults, and one that `replaces` does not.
   */
  readonly list?: 'adds' | 'replaces';
  /** It is about the whole run or about an output folder, and not any job. */
  readonly scope?: 'run' | 'folder';
  /** For help and completion. The code that uses a value checks it. */
  readonly choices?:
    | readonly string[]
    | ((formats: FormatTable) => readonly string[]);
}

function group<Name extends string>(
  title: string,
  flags: Record<Name, Omit<Flag, 'group'>>,
): Record<Name, Flag> {
  const entries = Object.entries<Omit<Flag, 'group'>>(flags);
  return Object.fromEntries(
    entries.map(([name, flag]) => [name, { ...flag, group: `${title}:` }]),
  ) as Record<Name, Flag>;
}

export const READING = group('Reading', {
  from: {
    help: 'Read as this format, whatever the content',
    choices: (formats) => formats.names('read'),
  },
  plugin: {
    help: 'Load a format from this file or package; repeatable',
    list: 'adds',
  },
  include: {
    help: 'Formats or extensions that a search opens too: a list, or all',
    list: 'adds',
  },
  exclude: {
    help: 'Leave this glob out of a search, relative to its root; repeatable',
    list: 'adds',
  },
  name: {
    help: 'Choose gradients by name: any case, * and ? allowed, repeatable',
    list: 'replaces',
  },
  index: {
    help: 'Choose gradients by number, from 1; repeatable',
    takes: 'number',
    list: 'replaces',
  },
  method: {
    help: "Photoshop's method, which a .grd does not store (default classic)",
    choices: METHODS,
  },
  foreground: {
    help: 'The colour of foreground stops and currentColor (default black)',
  },
  background: { help: 'The colour of background stops (default white)' },
  define: {
    help: 'NAME=VALUE for a CSS variable or a Photoshop book colour; repeatable',
    takes: 'pairs',
    list: 'adds',
  },
  'load-path': {
    help: 'A folder in which Sass looks too; repeatable',
    takes: 'path',
    list: 'adds',
    alias: 'I',
  },
  stack: {
    help: "Keep the layers of one background, the colour beneath and the layer's opacity, as one picture",
    isSwitch: true,
  },
  used: {
    help: 'Leave out swatches and styles that nothing in the document is painted with',
    isSwitch: true,
  },
  'no-snap': {
    help: "Leave out Photoshop's snapping to pixels, so that a stop at 0% stays there",
    isSwitch: true,
  },
  scope: {
    help: 'The theme or ancestor to read a stylesheet or a drawable in: a selector such as .night, or dark',
  },
  noise: {
    help: 'Skip noise gradients (the default) or make a look-alike',
    choices: NOISE_MODES,
  },
  size: {
    help: 'The box as WxH, for pictures and CSS lengths (default 512x64 for a horizontal ramp, else 512x512)',
  },
});

export const EDITING = group('Editing', {
  reverse: { help: 'Run the colours the other way', isSwitch: true },
  loop: { help: 'Go out and back', isSwitch: true },
  opacity: { help: 'Multiply the opacity, by 0.5 or 50% for example' },
  rename: { help: 'Give the gradients this name' },
  'name-as': {
    help: 'Name the gradients from {name}, {label}, {group}, {file}, {role} and {index}',
  },
  space: { help: 'Blend in this colour space', choices: BLEND_SPACES },
  hue: {
    help: 'Which way to go round the hue circle',
    choices: CSS_HUE_METHODS,
  },
  shape: { help: 'Lay the colours out in this shape', choices: SHAPES },
  direction: {
    help: 'What CSS allows before the stops ("to top", "circle at left"), or 45, 90°, "from left to right"',
  },
  spread: {
    help: 'What lies beyond the first and last stops',
    choices: SPREADS,
  },
});

export const WRITING = group('Writing', {
  to: {
    help: "The format (default: from -o's extension, else css); with -d, a list such as css,png",
    list: 'replaces',
    alias: 't',
    choices: (formats) => [...formats.names('write'), ...STYLES_AS_FORMATS],
  },
  output: {
    help: 'Write one file, instead of standard output',
    takes: 'path',
    alias: 'o',
  },
  'out-dir': {
    help: 'Write a folder that mirrors the inputs',
    takes: 'path',
    alias: 'd',
  },
  split: {
    help: 'With -d, write a file for each gradient',
    scope: 'folder',
    isSwitch: true,
  },
  flat: {
    help: 'With -d, join folders and names into one file name',
    scope: 'folder',
    isSwitch: true,
  },
  tolerance: {
    help: 'The largest error allowed, in levels of 255 (default 1)',
    takes: 'number',
  },
  'keep-stops': {
    help: 'Write only the stops that the designer placed, and say how far off that is',
    isSwitch: true,
  },
  'color-format': {
    help: 'How to write colours (default hex)',
    choices: COLOR_FORMATS,
  },
  'css-style': {
    help: 'What to put around each CSS value (default class)',
    choices: CSS_STYLES,
  },
  property: { help: 'The CSS property (default background)' },
  depth: {
    help: 'PNG bits a channel (default 8)',
    takes: 'number',
    choices: ['8', '16'],
  },
  dither: { help: 'Dither a PNG, against banding', isSwitch: true },
  luma: {
    help: 'The brightness that a gradient map goes by (default rec709)',
    choices: LUMAS,
  },
  package: { help: 'The package of a Compose file, such as com.example.theme' },
  exact: {
    help: 'In CSS, write a focus or a tilted ellipse as an SVG picture',
    isSwitch: true,
  },
  sheet: { help: 'Stack the gradients in one PNG', isSwitch: true },
});

export const PIPELINES = group('Pipelines', {
  config: {
    help: 'Run the jobs in this file (default, with no input: gradconv.config.json)',
  },
  check: {
    help: 'Write nothing; exit 1 and list outputs that are missing or stale',
    scope: 'run',
    isSwitch: true,
  },
  'dry-run': {
    help: 'Write nothing; list what would be written',
    scope: 'run',
    isSwitch: true,
  },
  watch: {
    help: 'Convert, then convert what changes, until interrupted',
    scope: 'run',
    isSwitch: true,
  },
  prune: {
    help: 'With -d, remove outputs that an earlier --prune run wrote and this one does not',
    scope: 'folder',
    isSwitch: true,
  },
  report: {
    help: 'Write inputs, outputs, warnings and errors to this JSON file',
    takes: 'path',
    scope: 'run',
  },
});

export const MESSAGES = group('Messages', {
  strict: { help: 'Exit 1 on any warning', isSwitch: true },
  allow: {
    help: 'Codes and kinds of messages not to print or to fail on: a list; repeatable',
    list: 'adds',
  },
  quiet: {
    help: 'Print no warnings, notes, progress or summary',
    isSwitch: true,
    alias: 'q',
  },
});

/** Flags that only some commands have. */
export const OWN = group('Options', {
  json: { help: 'Print JSON', isSwitch: true },
  all: {
    help: 'Account for everything that looks like a gradient, read or not',
    isSwitch: true,
  },
  at: { help: 'Positions from 0 to 1, such as 0.25,0.5 or 25%' },
  steps: {
    help: 'This many evenly spaced colours, both ends included (default 5)',
  },
  multiline: { help: 'Colour by column, for ASCII art', isSwitch: true },
});

export type FlagName = keyof (typeof READING &
  typeof EDITING &
  typeof WRITING &
  typeof PIPELINES &
  typeof MESSAGES &
  typeof OWN);
