// The open gradients, as a list beside the editor or as a grid in its place.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { arrowStep } from '../parts/drag.ts';
import { Button } from '../parts/fields.tsx';
import { useRowWindow, useSize } from '../parts/measure.ts';
import { Picture } from '../parts/picture.tsx';
import type { Action, Work } from '../state/history.ts';
import { type Item, isDrawable } from '../state/item.ts';
import { matching, type Row, rowsOf } from './rows.ts';

export type View = 'list' | 'grid';

const HEADING_HEIGHT = 32;
const CARDS = {
  list: { height: 44, picture: { width: 56, height: 32 } },
  grid: { height: 124, picture: { width: 144, height: 80 } },
} as const;
const GRID_CARD_WIDTH = 150;

interface Props {
  readonly work: Work;
  readonly view: View;
  readonly ticked: ReadonlySet<string>;
  /** What stands below the gradients. */
  readonly children: ComponentChildren;
  readonly dispatch: (action: Action) => void;
  readonly onView: (view: View) => void;
  readonly onTicked: (ticked: ReadonlySet<string>) => void;
}

interface TickProps extends Pick<Props, 'ticked' | 'onTicked'> {
  readonly label: string;
  readonly items: readonly Item[];
  readonly tabIndex?: number;
}

function Tick({
  label,
  items,
  tabIndex,
  ticked,
  onTicked,
}: TickProps): JSX.Element {
  const count = items.filter(({ id }) => ticked.has(id)).length;
  const toggle = (): void => {
    const next = new Set(ticked);
    for (const { id } of items) {
      if (count === items.length) next.delete(id);
      else next.add(id);
    }
    onTicked(next);
  };
  return (
    <input
      type="checkbox"
      aria-label={label}
      title={label}
      tabIndex={tabIndex}
      checked={count === items.length}
      indeterminate={count > 0 && count < items.length}
      onChange={toggle}
    />
  );
}

function Card({
  item,
  view,
}: {
  readonly item: Item;
  readonly view: View;
}): JSX.Element {
  const { gradient, warnings, isEdited } = item;
  return (
    <>
      <Picture gradient={gradient} {...CARDS[view].picture} />
      <span title={gradient.name}>{gradient.name || 'Untitled'}</span>
      {isEdited && <em class="edited">edited</em>}
      {(warnings.length > 0 || !isDrawable(gradient)) && (
        <b role="img" aria-label="has a warning">
          !
        </b>
      )}
    </>
  );
}

/** A long path would push the file's own name out of sight. */
function nameFirst(title: string): string {
  return title.replace(/^(Earlier work: )?(.+)\/([^/]+)$/s, '$1$3 in $2');
}

function edgesOf(rows: readonly Row[], view: View): number[] {
  const edges = [0];
  for (const { kind } of rows) {
    const height = kind === 'gradients' ? CARDS[view].height : HEADING_HEIGHT;
    edges.push(edges[edges.length - 1] + height);
  }
  return edges;
}

export function Library({
  work,
  view,
  children,
  dispatch,
  onView,
  ...ticking
}: Props): JSX.Element {
  const { items, currentId } = work;
  const [search, setSearch] = useState('');
  const scroller = useRef<HTMLDivElement>(null);
  const followsKeys = useRef(false);
  const { width } = useSize(scroller, { width: 800, height: 600 });
  const columns =
    view === 'grid' ? Math.max(2, Math.floor(width / GRID_CARD_WIDTH)) : 1;
  const found = useMemo(() => matching(items, search), [items, search]);
  const rows = useMemo(() => rowsOf(found, columns), [found, columns]);
  const edges = useMemo(() => edgesOf(rows, view), [rows, view]);
  const { first, end, style, onScroll, reveal } = useRowWindow(scroller, edges);
  const isCurrent = ({ id }: Item): boolean => id === currentId;
  const currentRow = rows.findIndex(
    (row) => row.kind === 'gradients' && row.items.some(isCurrent),
  );
  const close = (some: readonly Item[]): void =>
    dispatch({ type: 'close', ids: new Set(some.map(({ id }) => id)) });

  // A search shows its first matches, and must not hide what was just added.
  useLayoutEffect(() => reveal(search ? 0 : currentRow), [search]);
  useLayoutEffect(() => {
    if (currentRow < 0) setSearch('');
    else reveal(currentRow);
  }, [currentId, view, columns]);
  useLayoutEffect(() => {
    const button = scroller.current?.querySelector<HTMLElement>(
      '[aria-current=true]',
    );
    if (!followsKeys.current || !button) return;
    followsKeys.current = false;
    button.focus();
  });

  const onKeyDown = (event: KeyboardEvent, item: Item): void => {
    const step = arrowStep(event);
    if (!step) return;
    const shown = rows.flatMap((row) =>
      row.kind === 'gradients' ? row.items : [],
    );
    const sideways = view === 'grid' ? step[0] : 0;
    const next = shown[shown.indexOf(item) + sideways + columns * step[1]];
    followsKeys.current = next !== undefined;
    if (next) dispatch({ type: 'choose', id: next.id });
  };
  const rendered = rows.slice(first, end);
  // Tab enters at the current gradient, or if that is out of sight at the first.
  const inSight = rendered.flatMap((row) =>
    row.kind === 'gradients' ? row.items : [],
  );
  const entrance = inSight.find(isCurrent) ?? inSight[0];
  const card = (item: Item): JSX.Element => (
    <div key={item.id} class="card">
      <button
        type="button"
        aria-current={isCurrent(item)}
        tabIndex={item === entrance ? 0 : -1}
        onClick={() => dispatch({ type: 'choose', id: item.id })}
        onDblClick={() => onView('list')}
        onKeyDown={(event) => onKeyDown(event, item)}
      >
        <Card item={item} view={view} />
      </button>
      <Tick
        label={`Select ${item.gradient.name || 'Untitled'}`}
        items={[item]}
        tabIndex={item === entrance ? 0 : -1}
        {...ticking}
      />
    </div>
  );
  const heading = ({ kind, title, items: under }: Row): JSX.Element => {
    const Title = kind === 'file' ? 'h2' : 'h3';
    const what = search ? `the matches in ${title}` : `all of ${title}`;
    const tabIndex = under.includes(entrance) ? 0 : -1;
    return (
      <>
        <Title title={title}>
          {kind === 'file' ? nameFirst(title) : title}
        </Title>
        {kind === 'file' && (
          <button
            type="button"
            class="sign"
            tabIndex={tabIndex}
            aria-label={`Close ${what}`}
            title={`Close ${what}`}
            onClick={() => close(under)}
          >
            ×
          </button>
        )}
        <Tick
          label={`Select ${what}`}
          items={under}
          tabIndex={tabIndex}
          {...ticking}
        />
      </>
    );
  };
  const selection = items.filter(({ id }) => ticking.ticked.has(id));
  return (
    <nav class={`library ${view}`} aria-label="Gradients">
      <div class="tools">
        <input
          type="search"
          aria-label="Search gradients"
          placeholder="Search"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
        <Button onClick={() => onView(view === 'grid' ? 'list' : 'grid')}>
          {view === 'grid' ? 'Back to the editor' : 'Grid'}
        </Button>
      </div>
      {search && found.length > 0 && (
        <div class="tools bulk">
          <span>{found.length.toLocaleString('en')} found</span>
          <Button label="Close all matches" onClick={() => close(found)}>
            Close all
          </Button>
          <Tick label="Select all matches" items={found} {...ticking} />
        </div>
      )}
      {found.length === 0 && (
        <p class="hint">
          {items.length > 0
            ? 'No gradient matches that search.'
            : 'Nothing is open.'}
        </p>
      )}
      <div ref={scroller} class="rows" onScroll={onScroll}>
        <ul style={{ ...style, '--columns': columns }}>
          {rendered.map((row) => (
            <li key={row.key} class={row.kind}>
              {row.kind === 'gradients' ? row.items.map(card) : heading(row)}
            </li>
          ))}
        </ul>
      </div>
      {selection.length > 0 && (
        <div class="tools bulk">
          <span>{selection.length.toLocaleString('en')} ticked</span>
          <Button onClick={() => ticking.onTicked(new Set())}>Untick</Button>
          <Button
            label="Close the ticked gradients"
            onClick={() => close(selection)}
          >
            Close
          </Button>
        </div>
      )}
      {children}
    </nav>
  );
}
