import { cutShort } from '../../encodings/binary/window.ts';
import { looksLikeJson } from '../../encodings/detect.ts';
import { parseJson } from '../../encodings/json/parse.ts';
import { unzipEntry, zipEntries } from '../../encodings/zip/entries.ts';
import { Inventory } from '../../kit/inventory.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { type Source, startsWith, wholeOf } from '../../kit/source.ts';
import { zipKind } from '../../kit/zip-kind.ts';
import { listFig } from './fig.ts';
import { listJson } from './json.ts';

export async function readFigma(
  source: Source,
  context: ReadContext,
): Promise<void> {
  const inventory = new Inventory(context);
  const canvas =
    (await zipKind(source)) &&
    (await zipEntries(source)).find(({ name }) => name === 'canvas.fig');
  if (canvas) {
    await listFig(await unzipEntry(source, canvas), inventory, context);
  } else {
    const whole = await wholeOf(source);
    if (startsWith(whole, 'fig-')) {
      await listFig(whole.bytes, inventory, context);
    } else if (looksLikeJson(whole.text)) {
      listJson(parseJson(whole.text).value, inventory, context);
    } else if (whole.size < 4) {
      throw cutShort(whole.size);
    } else {
      throw context.error(
        'no-gradient',
        'not a Figma document, though MATLAB and Xfig use its extension too; save a local copy from Figma',
      );
    }
  }
  inventory.finishDocument();
}
