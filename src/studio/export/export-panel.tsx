// The export panel: the format and its options, a preview of the result, and
// the command that gives the same.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { FormatName } from '../../formats/table.ts';
import { whyUndrawable } from '../../model/drawable.ts';
import type { Size } from '../../model/geometry/geometry.ts';
import { ownSize } from '../edits/layers.ts';
import { MessageList, type OwnRemedy } from '../messages/message-list.tsx';
import { type Said, saidOf } from '../messages/said.ts';
import { Button } from '../parts/fields.tsx';
import { Picture } from '../parts/picture.tsx';
import { commandFor, download, untouchedPack } from '../state/export.ts';
import { chosenSize, type Work } from '../state/history.ts';
import type { Item } from '../state/item.ts';
import {
  choicesOf,
  ExportOptions,
  type Options,
  sizeFor,
  TOLERANCES,
  USUAL_OPTIONS,
} from './export-options.tsx';
import { type Output, useOutput } from './use-output.ts';

const SHOWN_CHARACTERS = 20_000;
const MESSAGES_SHOWN = 3;
const THUMBNAIL = { width: 112, height: 56 };
const MAX_MESSAGES = 50;

interface Props {
  readonly current: Item;
  readonly work: Work;
  readonly ticked: ReadonlySet<string>;
  readonly onStatus: (message: string) => void;
}

function truncated(code: string): string {
  if (code.length <= SHOWN_CHARACTERS) return code;
  return `${code.slice(0, SHOWN_CHARACTERS)}\n…`;
}

/** The presets that a page starts with are no part of the user's work. */
function allOf({ items }: Work): readonly Item[] {
  const own = items.filter(
    ({ origin, isEdited }) => origin !== 'sample' || isEdited,
  );
  return own.some(({ origin }) => origin !== 'sample') ? own : items;
}

/** Equal messages about several gradients are said once. */
function messagesOf({ files, failure, items = [] }: Output): Said[] {
  const byWording = new Map<string, Said>();
  const cause = items.length > 0 ? whyUndrawable(items[0].gradient) : undefined;
  if (failure)
    byWording.set(failure, {
      wording: failure,
      kind: cause?.kind,
      items: cause && items,
    });
  for (const message of files.flatMap((file) => [
    ...file.warnings,
    ...file.notes,
  ])) {
    const said = saidOf(message);
    const isRepeat = byWording.has(said.wording);
    const subject = isRepeat ? 'Several gradients' : message.gradient;
    byWording.set(said.wording, {
      ...said,
      subject: items.length > 1 ? subject : undefined,
      items,
    });
  }
  return [...byWording.values()].slice(0, MAX_MESSAGES);
}

function measuredIn({ files }: Output): string {
  const fits = files.flatMap((file) => file.fits);
  if (fits.length === 0) return '';
  const error = fits.reduce((worst, fit) => Math.max(worst, fit.error), 0);
  const count = fits.reduce((sum, { stops }) => sum + stops, 0);
  return `${count.toLocaleString('en')} stops, at most ${error.toFixed(2)} levels off`;
}

function Comparison({
  comparison,
  size,
}: Pick<Output, 'comparison'> & { readonly size?: Size }): JSX.Element | null {
  if (!comparison) return null;
  const { source, result } = comparison;
  const box = size ?? ownSize(source);
  const zoom = Math.min(
    THUMBNAIL.width / box.width,
    THUMBNAIL.height / box.height,
  );
  const frame = { box, width: box.width * zoom, height: box.height * zoom };
  return (
    <div class="comparison">
      <figure>
        <Picture gradient={source} {...frame} />
        <figcaption>Source</figcaption>
      </figure>
      <figure>
        <Picture gradient={result} {...frame} />
        <figcaption>Result</figcaption>
      </figure>
    </div>
  );
}

export function ExportPanel({
  current,
  work,
  ticked,
  onStatus,
}: Props): JSX.Element {
  const [options, setOptions] = useState(USUAL_OPTIONS);
  const { scope, format, tolerance } = options;
  const change = (some: Partial<Options>): void =>
    setOptions((old) => ({ ...old, ...some }));
  const selection = useMemo(
    () => work.items.filter(({ id }) => ticked.has(id)),
    [work.items, ticked],
  );
  const hasTicks = selection.length > 0;
  useLayoutEffect(() => {
    if (scope !== 'all')
      change({ scope: hasTicks ? 'the selection' : 'this gradient' });
  }, [hasTicks]);
  const all = useMemo(() => allOf(work), [work.items]);
  const own = useMemo(() => [current], [current]);
  const items = { 'this gradient': own, 'the selection': selection, all }[
    scope
  ];
  const chosen = useMemo(() => chosenSize(work, items), [items, work.size]);
  const size = sizeFor(format, items, chosen);
  const choices = useMemo(
    () => choicesOf(options, size),
    [options, size?.width, size?.height],
  );
  const output = useOutput(items, work, choices);
  const { files, isCurrent } = output;
  const code =
    files.length === 1 && typeof files[0].data === 'string'
      ? files[0].data
      : undefined;
  const messages = useMemo(() => messagesOf(output), [files]);
  const isUntouched = untouchedPack(items, format) !== undefined;
  const command = useMemo(
    () => (items.length > 0 ? commandFor(items, work, choices) : undefined),
    [items, choices],
  );
  const copy = (text: string): Promise<void> =>
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(text))
      .then(
        () => onStatus('Copied.'),
        () => onStatus('The browser refused; select the text and copy it.'),
      );
  const onOwnRemedy: OwnRemedy = ({ option, value }) => {
    if (option === 'format') change({ format: value as FormatName });
    else if (option === 'exact') change({ exact: true });
    else if (option === 'tolerance')
      change({
        tolerance: TOLERANCES.find((one) => one >= 2 * tolerance) ?? tolerance,
      });
    else return false;
    return true;
  };
  return (
    <aside class="export" aria-label="Export" aria-busy={!isCurrent}>
      <h2>Export</h2>
      <ExportOptions
        options={options}
        measured={measuredIn(output)}
        onChange={change}
      />
      <div class="actions">
        {code !== undefined && (
          <Button
            class="primary"
            disabled={!isCurrent}
            onClick={() => copy(code)}
          >
            Copy code
          </Button>
        )}
        <Button
          class={code === undefined ? 'primary' : undefined}
          disabled={!isCurrent || files.length === 0}
          onClick={() => download(files)}
        >
          Download{files.length > 1 ? ` ${files.length} files as a zip` : ''}
        </Button>
      </div>
      {scope === 'all' && all.length < work.items.length && (
        <p class="quiet">
          The presets are left out, unless you edit or tick them.
        </p>
      )}
      {format === 'png' && size && (
        <p class="quiet">
          {size.width} by {size.height} pixels. The size is set under the
          preview.
        </p>
      )}
      <MessageList
        all={messages}
        limit={MESSAGES_SHOWN}
        onOwnRemedy={onOwnRemedy}
      />
      {code !== undefined && (
        <textarea
          readOnly
          aria-label="Code"
          class="code"
          rows={5}
          value={truncated(code)}
        />
      )}
      <Comparison comparison={output.comparison} size={chosen} />
      {isUntouched && (
        <p class="hint">Nothing was changed, so this is the file as it came.</p>
      )}
      {command && !isUntouched && (
        <label class="field">
          <span>
            {command.needsJson
              ? 'The same on the command line, after downloading it as json'
              : 'The same on the command line'}
          </span>
          <textarea readOnly rows={2} value={command.line} />
        </label>
      )}
    </aside>
  );
}
