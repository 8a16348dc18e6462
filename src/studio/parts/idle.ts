// Puts off long work until the user is not dragging anything.

let isPressed = false;

export function notePointer(state: 'down' | 'up'): void {
  isPressed = state === 'down';
}

/** Runs the work after the delay, or later. The result cancels it. */
export function whenIdle(delayMs: number, work: () => void): () => void {
  const timer = setInterval(() => {
    if (isPressed) return;
    clearInterval(timer);
    work();
  }, delayMs);
  return () => clearInterval(timer);
}
