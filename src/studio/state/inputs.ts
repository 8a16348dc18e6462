// What a page starts with: the command's inputs, or else the presets.
import { preset, presetNames } from '../../api/create.ts';
import { NO_WORK, type Opened, type Work, withOpened } from './history.ts';

/** What the command puts in the page. */
export interface PageInputs extends Opened {
  /** A hash of the gradients, which keeps each page's work apart. */
  readonly key: string;
}

function presets(): Opened {
  const paths = presetNames.map((name) => `preset:${name}`);
  return {
    items: presetNames.map((name, i) => ({
      id: String(i + 1),
      gradient: preset(name),
      source: paths[i],
      fileId: paths[i],
      origin: 'sample',
      index: 1,
      count: 1,
      warnings: [],
    })),
    files: paths.map((path, i) => ({
      id: path,
      name: path,
      choices: {},
      operand: { path, title: presetNames[i] },
      counts: {},
      rows: [],
      messages: [],
    })),
  };
}

export function givenWork(inputs: PageInputs): Work {
  const opened = inputs.items.length > 0 ? inputs : presets();
  return withOpened(NO_WORK, opened);
}
