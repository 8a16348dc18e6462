import { decodeText, withoutFence } from '../codecs/text/decode.ts';
import type { Color } from '../color/types.ts';
import {
  FORMATS,
  type FormatName,
  formatNamed,
  formatNames,
  matchExtension,
  matchSignature,
  stemOf,
} from '../formats/table.ts';
import type { Format, Source } from '../kit/format.ts';
import { NOISE_MODES, type ReadOptions } from '../kit/options.ts';
import { checkReadOptions, loadColorOption, ReadContext, type ReadSettings } from '../kit/read-context.ts';
import type { Gradient } from '../model/gradient.ts';
import { approximateNoise } from '../model/noise.ts';
import { choose } from '../support/choices.ts';
import { GradconvError, type Warning } from '../support/errors.ts';
import { checkLimit, LIMITS } from '../support/limits.ts';

export interface ReadResult {
  readonly format: FormatName;
  readonly gradients: readonly Gradient[];
  readonly warnings: readonly Warning[];
}

async function unpacked(bytes: Uint8Array): Promise<Uint8Array> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const { gunzipSync } = await import('node:zlib');
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.bytes });
  } catch (error) {
    if (error instanceof RangeError)
      throw new GradconvError(
        'limit',
        'unpacks to more than the limit of 64 MiB; split it into smaller files',
      );
    throw new GradconvError('truncated', 'the gzip data is damaged or cut short; get a complete copy');
  }
}

async function sourceOf(input: string | Uint8Array, context: ReadContext): Promise<Source> {
  checkLimit('bytes', input.length);
  const bytes = typeof input === 'string' ? new TextEncoder().encode(input) : await unpacked(input);
  checkLimit('bytes', bytes.length);
  let text: string | undefined;
  return {
    bytes,
    get text(): string {
      text ??= withoutFence(
        decodeText(typeof input === 'string' ? input : bytes, (code, message) =>
          context.warnings.push({ code, message }),
        ),
      );
      return text;
    },
  };
}

function detect(source: Source, fileName: string): Format<FormatName> {
  const named = matchExtension(fileName)?.format;
  const format =
    matchSignature(source.bytes) ??
    FORMATS.find((candidate) => candidate.detect?.(source.text)) ??
    (named?.loadReader ? named : undefined);
  if (format) return format;
  // A bare list of stops has nothing to recognise it by but being a little plain text.
  if (!named && /^[^\p{Cc}{}<>]+$/u.test(source.text.slice(0, 2000).replace(/\s/g, ' ')))
    return formatNamed('css', 'loadReader');
  throw new GradconvError(
    'unknown-format',
    `not a gradient file; gradconv reads ${formatNames('loadReader').join(', ')}`,
  );
}

/** Gives foreground, background and book stops the colours that the user chose for them. */
async function applyChosenColors(
  gradients: Gradient[],
  { foreground, background, define }: ReadSettings,
): Promise<Gradient[]> {
  if (foreground.role && background.role && define.size === 0) return gradients;
  const entries = new Set(
    gradients.flatMap(({ stops }) => stops.flatMap(({ color }) => color.book?.name.toLowerCase() ?? [])),
  );
  const book = new Map<string, Color>();
  for (const [name, value] of define) {
    if (entries.has(name.toLowerCase()))
      book.set(name.toLowerCase(), await loadColorOption(`--define ${name}`, value));
  }
  const substitute = (color: Color): Color => {
    const chosen = color.role
      ? { foreground, background }[color.role]
      : color.book && book.get(color.book.name.toLowerCase());
    return chosen && !chosen.role ? { ...chosen, alpha: (chosen.alpha ?? 1) * (color.alpha ?? 1) } : color;
  };
  return gradients.map((gradient) => ({
    ...gradient,
    stops: gradient.stops.map((stop) => ({ ...stop, color: substitute(stop.color) })),
  }));
}

function approximated(gradients: readonly Gradient[], warnings: Warning[]): Gradient[] {
  return gradients.map((gradient, i) => {
    const message = "this is a look-alike of the noise gradient, not Photoshop's own colours";
    if (gradient.noise)
      warnings.push({ code: 'noise-approximated', message, gradient: gradient.name, index: i + 1 });
    return approximateNoise(gradient);
  });
}

/** Reads every gradient in a file's bytes or text. Finding none is an error. */
export async function read(input: string | Uint8Array, options: ReadOptions = {}): Promise<ReadResult> {
  const { fileName = '', from } = options;
  const noise = choose('noise mode', options.noise ?? 'skip', NOISE_MODES);
  const context = new ReadContext(await checkReadOptions(options), stemOf(fileName) || 'gradient');
  const source = await sourceOf(input, context);
  if (source.bytes.length === 0 && !matchExtension(fileName)?.format.signature) {
    throw new GradconvError('no-gradient', 'the input is empty; give a file that holds a gradient');
  }
  const format = from === undefined ? detect(source, fileName) : formatNamed(from, 'loadReader');
  if (!format.loadReader) {
    throw new GradconvError(
      'unknown-format',
      `gradconv writes ${format.name} but reads only ${formatNames('loadReader').join(', ')}`,
    );
  }
  (await format.loadReader())(source, context);
  if (context.gradients.length === 0) {
    throw (
      context.firstFailure ??
      new GradconvError(
        'no-gradient',
        `no gradient was found in it as ${format.name}; check the file, or set --from`,
      )
    );
  }
  const gradients = await applyChosenColors(context.gradients, context.settings);
  const { warnings } = context;
  return {
    format: format.name,
    gradients: noise === 'approximate' ? approximated(gradients, warnings) : gradients,
    warnings,
  };
}
