// Finds the variables that refer to themselves. All those in a cycle lose their
// values, whatever their fallbacks:
// https://www.w3.org/TR/css-variables-1/#cycles
import { GradconvError } from '../../support/errors.ts';
import { excerpt } from '../../support/wording.ts';
import type { StyledElement } from './element.ts';

export class CycleError extends GradconvError {
  constructor(name: string) {
    super(
      'unresolved-reference',
      `${excerpt(name.slice(0, 60))} refers to itself; break the cycle`,
    );
  }
}

interface Frame {
  readonly element: StyledElement;
  readonly name: string;
  isCyclic: boolean;
}

export class Cycles {
  /** The variables that are being computed, the outermost first. */
  private open: Frame[] = [];

  /** Whether a variable is being computed, and so is needed for itself. */
  closesCycle(element: StyledElement, name: string): boolean {
    const at = this.open.findIndex(
      (frame) => frame.element === element && frame.name === name,
    );
    if (at < 0) return false;
    for (const frame of this.open.slice(at)) frame.isCyclic = true;
    return true;
  }

  /** Gives the result of the work, and whether it met the same variable. */
  watch<Result>(
    element: StyledElement,
    name: string,
    work: () => Result,
  ): { result: Result; isCyclic: boolean } {
    const frame = { element, name, isCyclic: false };
    const { open } = this;
    open.push(frame);
    try {
      const result = work();
      return { result, isCyclic: frame.isCyclic };
    } finally {
      open.pop();
    }
  }

  /** For work that a browser would not do, and so can make no cycle. */
  apart<Result>(work: () => Result): Result {
    const { open } = this;
    this.open = [];
    try {
      return work();
    } finally {
      this.open = open;
    }
  }
}
