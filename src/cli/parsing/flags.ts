// Every flag, in the groups that --help shows.

import { BLEND_SPACES, COLOR_FORMATS, LUMAS } from '../../color/types.ts';
import type { FormatTable } from '../../kit/format-table.ts';
import { CSS_STYLES, METHODS, NOISE_MODES } from '../../kit/settings.ts';
import { SHAPES, SPREADS } from '../../model/geometry/geometry.ts';
import { CSS_HUE_METHODS } from '../../model/gradient.ts';

/** `--to` takes these as short for `--to css --css-style ...`. */
export const STYLES_AS_FORMATS = ['scss', 'tailwind'] as const;

export interface Flag {
  /** Whole sentences. Help adds the choices, and that a list may be repeated. */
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
    help: 'Read as this format, whatever the content.',
    choices: (formats) => formats.names('read'),
  },
  plugin: {
    help: 'Load a format from this file or package.',
    list: 'adds',
  },
  include: {
    help: 'Let a search open these formats or extensions too, as in psd,figma, or all of them with all.',
    list: 'adds',
  },
  exclude: {
    help: 'Leave this glob out of a search. It starts at the folder that is searched.',
    list: 'adds',
  },
  name: {
    help: 'Choose gradients by name, in any letter case and with * and ? as wildcards.',
    list: 'replaces',
  },
  index: {
    help: 'Choose gradients by their number in the file, from 1.',
    takes: 'number',
    list: 'replaces',
  },
  method: {
    help: 'Blend a .grd by this Photoshop method, which the file does not store. The default is classic.',
    choices: METHODS,
  },
  foreground: {
    help: 'Use this colour for foreground stops and currentColor. The default is black.',
  },
  background: {
    help: 'Use this colour for background stops. The default is white.',
  },
  define: {
    help: 'Give a variable, an Android resource or a book colour its value, as NAME=VALUE.',
    takes: 'pairs',
    list: 'adds',
  },
  'load-path': {
    help: 'Let Sass look in this folder too.',
    takes: 'path',
    list: 'adds',
    alias: 'I',
  },
  stack: {
    help: "Keep the layers of one background, the colour beneath and the layer's opacity as one picture.",
    isSwitch: true,
  },
  used: {
    help: 'Leave out swatches and styles that nothing in the document is painted with.',
    isSwitch: true,
  },
  'no-snap': {
    help: "Leave out Photoshop's snapping to pixels, so that a stop at 0% stays there.",
    isSwitch: true,
  },
  scope: {
    help: 'Read a stylesheet or a drawable in this theme, such as dark or .night.',
  },
  noise: {
    help: 'Skip noise gradients, which is the default, or make a look-alike.',
    choices: NOISE_MODES,
  },
  size: {
    help: 'Lay gradients out in a box of WxH pixels. A picture is otherwise 512x64 for a horizontal ramp, and 512x512 for any other.',
  },
});

export const EDITING = group('Editing', {
  reverse: { help: 'Run the colours the other way.', isSwitch: true },
  loop: { help: 'Run the colours out and back.', isSwitch: true },
  opacity: { help: 'Multiply the opacity, by 0.5 or 50% for example.' },
  rename: { help: 'Give the gradients this name.' },
  'name-as': {
    help: 'Name the gradients from a template with {name}, {label}, {group}, {file}, {role} and {index}.',
  },
  space: { help: 'Blend in this colour space.', choices: BLEND_SPACES },
  hue: {
    help: 'Go this way round the hue circle.',
    choices: CSS_HUE_METHODS,
  },
  shape: { help: 'Lay the colours out in this shape.', choices: SHAPES },
  direction: {
    help: 'Place the shape as CSS does before the stops, as in 45deg, "to top" or "circle at left".',
  },
  spread: {
    help: 'Fill what lies beyond the first and last stops in this way.',
    choices: SPREADS,
  },
});

export const WRITING = group('Writing', {
  to: {
    help: 'Write this format, or with -d a list such as css,png. The default comes from the extension of -o, or is css.',
    list: 'replaces',
    alias: 't',
    choices: (formats) => [...formats.names('write'), ...STYLES_AS_FORMATS],
  },
  output: {
    help: 'Write this one file, instead of standard output.',
    takes: 'path',
    alias: 'o',
  },
  'out-dir': {
    help: 'Write into this folder, which mirrors the inputs.',
    takes: 'path',
    alias: 'd',
  },
  split: {
    help: 'With -d, write a file for each gradient.',
    scope: 'folder',
    isSwitch: true,
  },
  flat: {
    help: 'With -d, join folders and names into one file name.',
    scope: 'folder',
    isSwitch: true,
  },
  tolerance: {
    help: 'Allow this much error in a colour, on a scale of 0 to 255. The default is 1.',
    takes: 'number',
  },
  'keep-stops': {
    help: 'Write only the stops that the designer placed, and say how far off that is.',
    isSwitch: true,
  },
  'color-format': {
    help: 'Write colours in this notation. The default is hex.',
    choices: COLOR_FORMATS,
  },
  'css-style': {
    help: 'Put this around each CSS value. The default is class.',
    choices: CSS_STYLES,
  },
  property: { help: 'Use this CSS property. The default is background.' },
  depth: {
    help: 'Give a PNG this many bits a channel. The default is 8.',
    takes: 'number',
    choices: ['8', '16'],
  },
  dither: { help: 'Dither a PNG, against banding.', isSwitch: true },
  luma: {
    help: 'Measure brightness in this way for a gradient map. The default is rec709.',
    choices: LUMAS,
  },
  package: {
    help: 'Put a Compose file in this package, such as com.example.theme.',
  },
  exact: {
    help: 'In CSS, write a focus or a tilted ellipse as an SVG picture.',
    isSwitch: true,
  },
  sheet: { help: 'Stack the gradients in one PNG.', isSwitch: true },
});

export const PIPELINES = group('Pipelines', {
  config: {
    help: 'Run the jobs in this file. With no input, the default is gradconv.config.json.',
  },
  check: {
    help: 'Write nothing. List the outputs that are missing or stale, and exit 1 if there are any.',
    scope: 'run',
    isSwitch: true,
  },
  'dry-run': {
    help: 'Write nothing, and list what would be written.',
    scope: 'run',
    isSwitch: true,
  },
  watch: {
    help: 'Convert, and then convert what changes, until interrupted.',
    scope: 'run',
    isSwitch: true,
  },
  prune: {
    help: 'With -d, remove the outputs that an earlier --prune run wrote and this one does not.',
    scope: 'folder',
    isSwitch: true,
  },
  report: {
    help: 'Write the inputs, outputs, warnings and errors to this JSON file.',
    takes: 'path',
    scope: 'run',
  },
});

export const MESSAGES = group('Messages', {
  strict: { help: 'Exit 1 on any warning.', isSwitch: true },
  allow: {
    help: 'Neither print nor fail on these codes and kinds of messages, as in blend-mode,box-size.',
    list: 'adds',
  },
  quiet: {
    help: 'Print no warnings, notes, progress or summary.',
    isSwitch: true,
    alias: 'q',
  },
});

/** Flags that only some commands have. */
export const OWN = group('Options', {
  json: { help: 'Print JSON.', isSwitch: true },
  all: {
    help: 'Account for everything that looks like a gradient, read or not.',
    isSwitch: true,
  },
  at: {
    help: 'Sample at these positions from 0 to 1, such as 0.25,0.5 or 25%.',
  },
  steps: {
    help: 'Sample this many evenly spaced colours, both ends included. The default is 5.',
  },
  multiline: { help: 'Colour by column, for ASCII art.', isSwitch: true },
});

export type FlagName = keyof (typeof READING &
  typeof EDITING &
  typeof WRITING &
  typeof PIPELINES &
  typeof MESSAGES &
  typeof OWN);
