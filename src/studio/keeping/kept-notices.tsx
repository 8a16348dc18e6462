// Says what became of kept work: restored, left by another page, open in
// another tab, or not stored.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button } from '../parts/fields.tsx';
import { download, outputFiles } from '../state/export.ts';
import type { Work } from '../state/history.ts';
import { type Item, madeItem } from '../state/item.ts';
import { onStoredElsewhere } from '../state/storage.ts';
import {
  changesIn,
  type Keeping,
  NAMES_SHOWN,
  openEarlier,
  startAfresh,
  titleOf,
} from './use-keeping.ts';

/** No format holds a hidden layer, so for safe keeping each becomes a gradient. */
function withHiddenLayers(item: Item): Item[] {
  const { name, group } = item.gradient;
  const hidden = (item.hiddenLayers ?? []).map(({ index, layer }) =>
    madeItem({
      gradient: {
        name: `${name} (hidden layer ${index + 1})`,
        group,
        ...layer,
      },
    }),
  );
  return [item, ...hidden];
}

interface Props {
  readonly keeping: Keeping;
  readonly work: Work;
  readonly onShowEarlier: () => void;
}

export function KeptNotices({
  keeping,
  work,
  onShowEarlier,
}: Props): JSX.Element {
  const { keeper, earlier, saved } = keeping;
  const [restored, setRestored] = useState(() =>
    changesIn(keeper.start, keeper.given),
  );
  const [isCrowdingKnown, setCrowdingKnown] = useState(false);
  const [isShared, setShared] = useState(false);
  useEffect(() => {
    const listeners = new AbortController();
    const onStored = (key: string): void => {
      if (!keeper.isOfThisPage(key)) return;
      setShared(true);
      listeners.abort();
    };
    onStoredElsewhere(onStored, listeners.signal);
    return () => listeners.abort();
  }, []);
  const leftOut =
    keeper.leftOut.length > 0 &&
    ` There was no room for the rest of ${keeper.leftOut.slice(0, NAMES_SHOWN).join(', ')}.`;
  const offers = earlier.filter(({ isToOffer }) => isToOffer);
  const offered = offers.flatMap(({ items }) => items);
  const restart = (): void => {
    startAfresh(keeping, work);
    setRestored('');
  };
  const decline = (): void => {
    keeper.markOffered(offers);
    keeping.refresh();
  };
  const saveJson = async (): Promise<void> =>
    download(
      await outputFiles(work.items.flatMap(withHiddenLayers), work, {
        format: 'json',
      }),
    );
  return (
    <>
      {restored && (
        <div class="notice" role="status">
          <p>
            Your earlier edits were restored: {restored}.{leftOut}
          </p>
          <Button onClick={restart}>Start from the file</Button>
          <Button onClick={() => setRestored('')}>Keep them</Button>
        </div>
      )}
      {offers.length > 0 && (
        <div class="notice" role="status">
          <p>
            There is earlier work on {titleOf(offered)}, from a page with other
            inputs. This page shows the inputs as they are now.
          </p>
          <Button onClick={() => openEarlier(keeping, offers)}>
            Open the earlier work
          </Button>
          <Button onClick={decline}>Not now</Button>
        </div>
      )}
      {isShared && (
        <div class="notice" role="status">
          <p>
            This page is being edited in another tab too. The work of both is
            kept, and reloading brings it together.
          </p>
          <Button onClick={() => location.reload()}>Reload</Button>
          <Button onClick={() => setShared(false)}>Not now</Button>
        </div>
      )}
      {saved === 'edits' && !isCrowdingKnown && (
        <div class="notice caution" role="status">
          <p>
            Your edits are kept, but the browser's storage has no room for the
            files that you opened. Open them again next time.
          </p>
          {earlier.length > 0 && (
            <Button onClick={onShowEarlier}>Make room</Button>
          )}
          <Button onClick={() => setCrowdingKnown(true)}>Accept</Button>
        </div>
      )}
      {saved === 'nothing' && (
        <div class="notice caution" role="alert">
          <p>
            Your work is not being kept, since the browser's storage is full or
            switched off.
          </p>
          <Button onClick={saveJson}>Save it as json</Button>
          {earlier.length > 0 && (
            <Button onClick={onShowEarlier}>Make room</Button>
          )}
        </div>
      )}
    </>
  );
}
