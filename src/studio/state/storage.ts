// Values in localStorage. It may be forbidden or full, and the studio works
// without it.

const PREFIX = 'gradconv ';

export function storedKeys(): string[] {
  try {
    const keys = Array.from(
      { length: localStorage.length },
      (_, i) => localStorage.key(i) ?? '',
    );
    return keys
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

export function storedText(key: string): string | undefined {
  try {
    return localStorage.getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

export function loadStored<Value>(key: string): Value | undefined {
  try {
    return JSON.parse(storedText(key) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

/** Undefined removes the key. Returns whether that worked. */
export function storeText(key: string, text: string | undefined): boolean {
  try {
    if (text === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, text);
    return true;
  } catch {
    return false;
  }
}

export function store(key: string, value: unknown): boolean {
  return storeText(key, JSON.stringify(value));
}

/** Calls back with each key that another tab writes. */
export function onStoredElsewhere(
  listener: (key: string) => void,
  signal: AbortSignal,
): void {
  const onStorage = ({ key }: StorageEvent): void => {
    if (key?.startsWith(PREFIX)) listener(key.slice(PREFIX.length));
  };
  addEventListener('storage', onStorage, { signal });
}
