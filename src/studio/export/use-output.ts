// Writes the export in the background whenever the gradients or options change.
import { useEffect, useState } from 'preact/hooks';
import { read } from '../../api/read.ts';
import { BUILT_IN } from '../../formats/table.ts';
import type { Gradient } from '../../model/gradient.ts';
import { GradconvError } from '../../support/errors.ts';
import { whenIdle } from '../parts/idle.ts';
import { type Choices, type OutputFile, outputFiles } from '../state/export.ts';
import type { Opened } from '../state/history.ts';
import { type Item, messageOf } from '../state/item.ts';

/** With more gradients than this, typing gets a longer pause before an export. */
const FEW = 20;

export interface Output {
  readonly files: readonly OutputFile[];
  /** The first gradient, and it as the output has it, if that can be read back. */
  readonly comparison?: {
    readonly source: Gradient;
    readonly result: Gradient;
  };

  /** It is not yet worded for the page. */
  readonly failure?: string;
  /** What the output was made from, which may no longer be current. */
  readonly items?: readonly Item[];
  readonly choices?: Choices;
}

/** Writes the first gradient and reads it back. Undefined if either fails. */
async function comparisonFor(
  [first]: readonly Item[],
  open: Opened,
  choices: Choices,
): Promise<Output['comparison']> {
  const { format, size } = choices;
  if (!BUILT_IN.names('read').includes(format)) return undefined;
  try {
    const [{ data }] = await outputFiles([first], open, choices);
    const { gradients } = await read(data, { from: format, stack: true, size });
    return { source: first.gradient, result: gradients[0] };
  } catch {
    return undefined;
  }
}

async function outputOf(
  items: readonly Item[],
  open: Opened,
  choices: Choices,
): Promise<Output> {
  if (items.length === 0)
    return { files: [], failure: 'Tick some gradients in the list.' };
  try {
    const files = await outputFiles(items, open, choices);
    return {
      files,

      comparison: await comparisonFor(items, open, choices),
    };
  } catch (error) {
    const failure =
      error instanceof GradconvError ? error.wording : messageOf(error);
    return { files: [], failure };
  }
}

export function useOutput(
  items: readonly Item[],
  open: Opened,
  choices: Choices,
): Output & { isCurrent: boolean } {
  const [output, setOutput] = useState<Output>({ files: [] });
  useEffect(() => {
    let isWanted = true;
    const make = async (): Promise<void> => {
      const made = await outputOf(items, open, choices);
      if (isWanted) setOutput({ ...made, items, choices });
    };
    const isLong = items.length > FEW || choices.format === 'png';
    const cancel = whenIdle(isLong ? 400 : 30, make);
    return () => {
      isWanted = false;
      cancel();
    };
  }, [items, choices]);
  return {
    ...output,
    isCurrent: output.items === items && output.choices === choices,
  };
}
