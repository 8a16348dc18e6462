// What the whole page listens for: dropping, pasting, undoing, and the start
// and the end of a gesture.
import { useEffect } from 'preact/hooks';
import { notePointer } from './parts/idle.ts';
import { chosenFiles, droppedFiles } from './state/choose-files.ts';
import type { Action } from './state/history.ts';
import type { Opening } from './use-opening.ts';

function isTextField(target: EventTarget | null): target is HTMLElement {
  return (
    target instanceof HTMLElement &&
    target.matches('textarea, input:not([type=range], [type=checkbox])')
  );
}

/**
 * A field submits its text as it loses the focus. The browser would take that
 * only after a drag has begun from the gradient as it was.
 */
function submitTyping({ target }: PointerEvent): void {
  const focused = document.activeElement;
  if (isTextField(focused) && focused !== target) focused.blur();
}

export function usePageEvents(
  dispatch: (action: Action) => void,
  { addFiles, addText }: Opening,
): void {
  useEffect(() => {
    const listeners = new AbortController();
    const options = { signal: listeners.signal, capture: true };
    const on = <Type extends keyof WindowEventMap>(
      type: Type,
      listener: (event: WindowEventMap[Type]) => void,
    ): void => addEventListener(type, listener, options);
    on('dragover', (event) => event.preventDefault());
    on('drop', (event) => {
      event.preventDefault();
      const data = event.dataTransfer;
      if (!data) return;
      if (data.files.length > 0) addFiles(droppedFiles(data));
      else addText(data.getData('text'));
    });
    on('paste', ({ clipboardData: data, target }) => {
      if (!data || isTextField(target)) return;
      if (data.files.length > 0) addFiles(chosenFiles(data.files));
      else addText(data.getData('text'));
    });
    on('keydown', (event) => {
      const hasModifier = event.ctrlKey || event.metaKey;
      const isUndoOrRedo = hasModifier && /^[zy]$/i.test(event.key);
      // A field that has submitted its text has nothing of its own to undo.
      const isTyping =
        isTextField(event.target) &&
        !event.target.matches('[data-is-submitted=true]');
      if (!isUndoOrRedo || isTyping) return;
      event.preventDefault();
      const isRedo = event.shiftKey || event.key.toLowerCase() === 'y';
      dispatch({ type: isRedo ? 'redo' : 'undo' });
    });
    on('pointerdown', (event) => {
      submitTyping(event);
      dispatch({ type: 'settle' });
      if (event.button === 0) notePointer('down');
    });
    // A menu or a dialog may take the pointer, so that it is never seen to lift.
    on('pointermove', ({ buttons }) => buttons === 0 && notePointer('up'));
    for (const type of ['pointerup', 'pointercancel', 'change'] as const)
      on(type, () => notePointer('up'));
    on('pointerup', () => dispatch({ type: 'settle' }));
    on('keyup', (event) => {
      if (/^(?:Tab|Page)/.test(event.key)) dispatch({ type: 'settle' });
    });
    return () => listeners.abort();
  }, []);
}
