// What the gallery's markup guarantees, which lets its script do without casts.
interface Document {
  getElementById(id: string): HTMLInputElement;
}

interface ParentNode {
  querySelector(selector: '.swatch' | '.name'): HTMLElement;
  querySelectorAll(selector: '.card'): NodeListOf<HTMLElement>;
  replaceChildren(count: number): void;
}

interface Element {
  getAttribute(name: 'style'): string;
}

declare function addEventListener(
  type: 'click',
  listener: (event: MouseEvent & { target: Element }) => void,
): void;
