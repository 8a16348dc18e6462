// Every command, with the flags and examples that its help shows.
import {
  EDITING,
  type Flag,
  MESSAGES,
  OWN,
  PIPELINES,
  READING,
  WRITING,
} from './flags.ts';

export type CommandName =
  | 'convert'
  | 'list'
  | 'sample'
  | 'diff'
  | 'text'
  | 'map'
  | 'studio'
  | 'formats';

export interface Command {
  readonly name: CommandName;
  readonly operands: string;
  readonly summary: string;
  readonly flags: Readonly<Record<string, Flag>>;
  readonly examples: readonly (readonly [line: string, meaning: string])[];
}

/** A shared flag, listed in help among the command's own options. */
function own(flag: Flag, help: string = flag.help): Flag {
  return { ...flag, help, group: OWN.json.group };
}

const COMMON = { ...READING, ...EDITING, ...MESSAGES };

export const CONVERT: Command = {
  name: 'convert',
  operands: '<input...>',
  summary:
    'Convert gradients so that they look as they did in the program that made them',
  flags: { ...WRITING, ...READING, ...EDITING, ...PIPELINES, ...MESSAGES },
  examples: [
    ['kiwi.grd --to css', 'Print CSS'],
    ['assets/ --to css,png -d dist/', 'Convert a folder'],
    ['--check --strict', 'Check the jobs of gradconv.config.json'],
    ['pack.grd -o gallery.html', 'Browse a pack'],
    ["'teal, gold 60%' -o ramp.png", 'Draw a list of stops'],
  ],
};

export const STUDIO: Command = {
  name: 'studio',
  operands: '[input..]',
  summary: 'Open, edit and export gradients in the browser',
  flags: {
    output: own(WRITING.output, 'Only write the page, to this file.'),
    ...COMMON,
  },
  examples: [['studio pack.grd', 'Edit a pack']],
};

/** Converting is what happens when none of these is named. */
export const COMMANDS: readonly Command[] = [
  {
    name: 'list',
    operands: '<input...>',
    summary: 'Show names, with swatches in a terminal',
    flags: { all: OWN.all, json: OWN.json, ...COMMON },
    examples: [
      ['list pack.grd', 'See what a pack holds'],
      ['list src/ --all', 'See what is not read, and why'],
      ["list 'preset:*'", 'See the presets'],
    ],
  },
  {
    name: 'sample',
    operands: '<input...>',
    summary: 'Print the colours at chosen positions',
    flags: {
      at: OWN.at,
      steps: OWN.steps,
      'color-format': own(WRITING['color-format']),
      json: OWN.json,
      ...COMMON,
    },
    examples: [
      ['sample kiwi.grd --steps 9', 'Make a palette'],
      ['sample kiwi.grd --at 0.5', 'Get the middle colour'],
    ],
  },
  {
    name: 'diff',
    operands: '<a> <b>',
    summary: 'Measure how far apart two sets of gradients are',
    flags: {
      tolerance: own(
        WRITING.tolerance,
        'Exit 1 beyond this distance, on a scale of 0 to 255. The default is 1.',
      ),
      json: OWN.json,
      ...READING,
      ...MESSAGES,
    },
    examples: [['diff kiwi.grd kiwi.css', 'Verify a conversion']],
  },
  {
    name: 'text',
    operands: '<input> [text...]',
    summary: 'Colour the given text, or standard input',
    flags: { multiline: OWN.multiline, ...COMMON },
    examples: [
      ['text preset:atlas Hello', 'Colour a word'],
      ['text kiwi.grd --multiline < art.txt', 'Colour a picture'],
    ],
  },
  {
    name: 'map',
    operands: '<input> <image.png>',
    summary: 'Recolour a PNG by brightness, darkest first',
    flags: {
      output: own(
        WRITING.output,
        'Write this PNG, instead of standard output.',
      ),
      luma: own(WRITING.luma),
      ...COMMON,
    },
    examples: [["map 'navy, gold' photo.png -o out.png", 'Make a duotone']],
  },
  STUDIO,
  {
    name: 'formats',
    operands: '',
    summary: 'List the formats that can be read and written',
    flags: { json: OWN.json, plugin: own(READING.plugin) },
    examples: [],
  },
];

/** A command's flag, by its long name or its alias. */
export function flagCalled(
  name: string,
  { flags }: Command,
): (Flag & { readonly name: string }) | undefined {
  const entry = Object.entries(flags).find(
    ([longName, { alias }]) => longName === name || alias === name,
  );
  return entry && { ...entry[1], name: entry[0] };
}
