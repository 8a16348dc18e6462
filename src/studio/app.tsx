// The whole studio: it holds the state, and lays out the toolbar, the notices
// and the three panels.
import type { JSX } from 'preact';
import { useEffect, useReducer, useState } from 'preact/hooks';
import { Editor } from './editor/editor.tsx';
import { ExportPanel } from './export/export-panel.tsx';
import type { Keeper } from './keeping/keeper.ts';
import { KeptDialog } from './keeping/kept-dialog.tsx';
import { KeptNotices } from './keeping/kept-notices.tsx';
import { useKeeping } from './keeping/use-keeping.ts';
import { Library, type View } from './library/library.tsx';
import {
  AccountDialog,
  ProblemNotice,
  summaryOf,
} from './messages/account.tsx';
import { type Helpers, HelpersContext } from './messages/remedies.ts';
import { Button } from './parts/fields.tsx';
import { type Action, reduce } from './state/history.ts';
import { Toolbar } from './toolbar.tsx';
import { useOpening } from './use-opening.ts';
import { usePageEvents } from './use-page-events.ts';

const STATUS_MS = 4000;

export function App({ keeper }: { readonly keeper: Keeper }): JSX.Element {
  const [history, record] = useReducer(reduce, {
    past: [],
    present: keeper.start,
    future: [],
  });
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [accepted, setAccepted] = useState<ReadonlySet<string>>(new Set());
  const [view, setView] = useState<View>('list');
  const [dialog, setDialog] = useState<'account' | 'kept'>();
  const [status, setStatus] = useState('');
  const work = history.present;
  const current = work.items.find(({ id }) => id === work.currentId);
  const dispatch = (action: Action): void => {
    record(action);
    if (action.type !== 'close') return;
    const kept = keeper.keepClosed(
      work.items.filter(({ id }) => action.ids.has(id)),
    );
    setStatus(kept > 0 ? `Closed. Kept work has the ${kept} of your own.` : '');
  };
  const opening = useOpening(keeper.given.files, dispatch, setStatus);
  const keeping = useKeeping(keeper, work, dispatch);
  usePageEvents(dispatch, opening);
  useEffect(() => {
    const timer = setTimeout(() => setStatus(''), STATUS_MS);
    return () => clearTimeout(timer);
  }, [status]);
  const helpers: Helpers = {
    ...opening,
    accepted,
    accept: (what) => setAccepted(new Set([...accepted, what])),
    dispatch,
  };
  const files = work.files.filter(({ name }) => !name.startsWith('preset:'));
  const showKept = (): void => {
    keeping.refresh();
    setDialog('kept');
  };
  const closeDialog = (): void => setDialog(undefined);
  return (
    <HelpersContext.Provider value={helpers}>
      {current && view === 'list' && (
        <Button
          class="skip"
          onClick={() =>
            document.querySelector<HTMLElement>('.ramp .chosen')?.focus()
          }
        >
          Skip to the stops
        </Button>
      )}
      <Toolbar
        history={history}
        dispatch={dispatch}
        opening={opening}
        onShowKept={showKept}
      />
      <div class="notices">
        <KeptNotices keeping={keeping} work={work} onShowEarlier={showKept} />
        <ProblemNotice
          files={files.filter(({ id }) => opening.latest.has(id))}
          onClose={opening.dismiss}
          onShowAll={() => setDialog('account')}
        />
      </div>
      <Library
        work={work}
        view={view}
        ticked={ticked}
        dispatch={dispatch}
        onView={setView}
        onTicked={setTicked}
      >
        {files.length > 0 && (
          <Button class="account" onClick={() => setDialog('account')}>
            What was opened <small>{summaryOf(files)}</small>
          </Button>
        )}
      </Library>
      {view === 'list' &&
        (current ? (
          <Editor
            key={current.id}
            item={current}
            work={work}
            dispatch={dispatch}
          />
        ) : (
          <main class="editor">
            <p class="hint">
              Open or drop a file, paste some CSS, or press New.
            </p>
          </main>
        ))}
      {current && (
        <ExportPanel
          current={current}
          work={work}
          ticked={ticked}
          onStatus={setStatus}
        />
      )}
      {dialog === 'account' && (
        <AccountDialog files={files} items={work.items} onClose={closeDialog} />
      )}
      {dialog === 'kept' && (
        <KeptDialog keeping={keeping} work={work} onClose={closeDialog} />
      )}
      <p class="status" role="status">
        {status}
      </p>
    </HelpersContext.Provider>
  );
}
