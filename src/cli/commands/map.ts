// The map command: recolours a PNG by brightness, as a gradient map does.

import { LUMAS } from '../../color/types.ts';
import { decodePng } from '../../formats/png/decode.ts';
import { encodePng } from '../../formats/png/encode.ts';
import { warnIfClipped } from '../../model/fit/fitter.ts';
import { Ramp } from '../../model/ramp/ramp.ts';
import { mapImage } from '../../render/gradient-map.ts';
import { choose } from '../../support/choices.ts';
import { quote } from '../../support/errors.ts';
import { warningOf } from '../../support/warnings.ts';
import { collectOne } from '../input/load-all.ts';
import { saveFile } from '../output/destination.ts';
import type { Diagnostics } from '../output/diagnostics.ts';
import { print, refuseBinaryOnTerminal } from '../output/terminal.ts';
import { type Arguments, usageError } from '../parsing/arguments.ts';
import { readInputFile, readStandardInput, STDIN } from '../system/files.ts';
import { identityAt, identityBehind } from '../system/stats.ts';

export async function run(
  args: Arguments,
  diagnostics: Diagnostics,
): Promise<void> {
  const [operand, picture] = args.operands;
  const output = args.outputFile() ?? '-';
  if (args.operands.length !== 2 || (operand === '-' && picture === '-')) {
    throw usageError(
      'map needs a gradient and an image; write it like gradconv map kiwi.grd photo.png -o out.png',
    );
  }
  if (/\.(?!png$)[a-z]\w*$/i.test(output)) {
    throw usageError(
      `map writes a PNG, not a file like ${quote(output)}; end the name in .png`,
    );
  }
  if (output === '-') refuseBinaryOnTerminal('png');
  const luma = choose('luma', args.text('luma') ?? 'rec709', LUMAS);
  const entry = await collectOne(operand, args, diagnostics);
  if (!entry) return;
  const { gradient, source } = entry;
  warnIfClipped(new Ramp(gradient), diagnostics.about(entry));
  let failingSource = picture === '-' ? 'standard input' : picture;
  try {
    const bytes =
      picture === '-' ? await readStandardInput() : readInputFile(picture);
    const image = decodePng(bytes, (kind, message) =>
      diagnostics.warn(failingSource, [warningOf(kind, message)]),
    );
    const mapped = mapImage(gradient, image, { luma });
    const png = await encodePng(mapped, image.density);
    failingSource = output;
    const identities = [operand, source, picture].map((path) =>
      path === '-' ? identityBehind(STDIN) : identityAt(path),
    );
    const inputs = new Set(
      identities.filter((identity) => identity !== undefined),
    );
    if (output === '-') print(png);
    else saveFile(output, png, inputs);
  } catch (error) {
    diagnostics.fail(failingSource, error);
  }
}
