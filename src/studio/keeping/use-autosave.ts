import { useEffect, useRef, useState } from 'preact/hooks';
import { whenIdle } from '../parts/idle.ts';
import type { Work } from '../state/history.ts';
import type { Keeper, Saved } from './keeper.ts';

const DELAY_MS = 400;

/**
 * Stores the work soon after each change, and says how much of it is kept. If
 * nothing is, the browser asks before the user leaves the page. A change of
 * `retry` makes it try again.
 */
export function useAutosave(keeper: Keeper, work: Work, retry: unknown): Saved {
  const [saved, setSaved] = useState<Saved>('all');
  const safe = useRef(keeper.start);
  const save = useRef<() => boolean>(() => true);
  save.current = () => {
    if (work === safe.current && saved !== 'nothing') return true;
    const result = keeper.save(work);
    if (result !== 'nothing') safe.current = work;
    setSaved(result);
    return result !== 'nothing';
  };
  useEffect(() => whenIdle(DELAY_MS, () => save.current()), [work, retry]);
  useEffect(() => {
    const listeners = new AbortController();
    const { signal } = listeners;
    const onLeave = (event: Event): void => {
      if (!save.current()) event.preventDefault();
    };
    addEventListener('beforeunload', onLeave, { signal });
    // A phone may end a hidden page with no other event.
    document.addEventListener('visibilitychange', () => save.current(), {
      signal,
    });
    return () => listeners.abort();
  }, []);
  return saved;
}
