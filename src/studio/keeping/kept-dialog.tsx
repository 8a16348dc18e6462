// Lists all the work that the browser keeps, to be opened or discarded.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { plural } from '../../support/errors.ts';
import { Dialog } from '../parts/dialog.tsx';
import { Button } from '../parts/fields.tsx';
import { Picture } from '../parts/picture.tsx';
import type { Work } from '../state/history.ts';
import type { EarlierWork } from './keeper.ts';
import {
  changesIn,
  type Keeping,
  openEarlier,
  startAfresh,
  titleOf,
} from './use-keeping.ts';

const PICTURES_SHOWN = 6;

interface Props {
  readonly keeping: Keeping;
  readonly work: Work;
  readonly onClose: () => void;
}

function EarlierRow({
  keeping,
  one,
  onOpened,
}: {
  readonly keeping: Keeping;
  readonly one: EarlierWork;
  readonly onOpened: () => void;
}): JSX.Element {
  const [isDoubted, setDoubted] = useState(false);
  const { items, savedAt } = one;
  const edited = useMemo(
    () => items.filter(({ isEdited }) => isEdited),
    [items],
  );
  const pictured = [...new Set([...edited, ...items])].slice(0, PICTURES_SHOWN);
  const discard = (): void => {
    keeping.keeper.discard(one);
    keeping.refresh();
  };
  const open = (): void => {
    openEarlier(keeping, [one]);
    onOpened();
  };
  return (
    <li>
      <h3>{titleOf(items)}</h3>
      <p class="quiet">
        {plural(items.length, 'gradient')}, {edited.length} edited,{' '}
        {savedAt ? new Date(savedAt).toLocaleString() : 'kept by release 1.1'}
      </p>
      <div class="tools">
        {pictured.map(({ id, gradient }) => (
          <Picture key={id} gradient={gradient} width={48} height={26} />
        ))}
        <Button onClick={open}>Open</Button>
        <Button onClick={isDoubted ? discard : () => setDoubted(true)}>
          {isDoubted ? 'Discard for good' : 'Discard'}
        </Button>
      </div>
    </li>
  );
}

export function KeptDialog({ keeping, work, onClose }: Props): JSX.Element {
  const changes = changesIn(work, keeping.keeper.given);
  return (
    <Dialog title="Kept work" onClose={onClose}>
      <ul class="records">
        <li>
          <h3>This page</h3>
          <p class="quiet">
            {changes || 'Nothing was changed'}. To start from the file sets the
            changes aside in this list.
          </p>
          <div class="tools">
            <Button
              disabled={!changes}
              onClick={() => startAfresh(keeping, work)}
            >
              Start from the file
            </Button>
          </div>
        </li>
        {keeping.earlier.map((one) => (
          <EarlierRow
            key={one.key}
            keeping={keeping}
            one={one}
            onOpened={onClose}
          />
        ))}
      </ul>
    </Dialog>
  );
}
