// The text command: colours text for a terminal.

import { decodeText } from '../../encodings/text/decode.ts';
import { colorText } from '../../render/terminal/text.ts';
import { warningOf } from '../../support/warnings.ts';
import { collectOne } from '../input/load-all.ts';
import type { Diagnostics } from '../output/diagnostics.ts';
import { colorDepth, print } from '../output/terminal.ts';
import { type Arguments, usageError } from '../parsing/arguments.ts';
import { readStandardInput } from '../system/files.ts';
import { readablePath } from '../system/paths.ts';

export async function run(
  args: Arguments,
  diagnostics: Diagnostics,
): Promise<void> {
  const [operand, ...words] = args.operands;
  const lacksText =
    words.length === 0 && (operand === '-' || process.stdin.isTTY);
  if (operand === undefined || lacksText) {
    throw usageError(
      'text needs a gradient and some text; write it like gradconv text preset:atlas Hello, or pipe the text in',
    );
  }
  const entry = await collectOne(operand, args, diagnostics);
  if (!entry) return;
  const text =
    words.length > 0
      ? `${words.map(readablePath).join(' ')}\n`
      : decodeText(await readStandardInput(), (kind, message) =>
          diagnostics.warn('standard input', [warningOf(kind, message)]),
        );
  const colored = colorText(entry.gradient, text, {
    multiline: args.isOn('multiline'),
    colorDepth: colorDepth(),
  });
  print(colored);
}
