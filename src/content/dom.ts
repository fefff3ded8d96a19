/** Listens in the capture phase, where the page cannot stop the event first, until the signal aborts. */
export function listen<Type extends keyof WindowEventMap | (string & {})>(
  target: EventTarget,
  types: readonly Type[],
  handle: (event: Type extends keyof WindowEventMap ? WindowEventMap[Type] : Event) => void,
  signal: AbortSignal,
): void {
  for (const type of types) {
    const passive = type.startsWith('touch') || type === 'scroll';
    target.addEventListener(type, handle as EventListener, { capture: true, passive, signal });
  }
}

/** Keeps an event from the page and from the browser. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

export function isModifierKey({ key }: KeyboardEvent): boolean {
  return /^(?:Shift|Control|Alt|AltGraph|Meta|CapsLock)$/.test(key);
}

/** Whether the key types a character. Windows reports AltGr as Ctrl and Alt. */
export function isTextKey({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  return /^.$/u.test(key) && !metaKey && (!ctrlKey || altKey);
}

/** Gives the page's handlers a key, and says whether they left it alone. The browser itself does nothing with it. */
export function pressKey(target: EventTarget, key: KeyboardEventInit): boolean {
  return target.dispatchEvent(
    new KeyboardEvent('keydown', { ...key, bubbles: true, cancelable: true, composed: true }),
  );
}

/** The element, then those that it is rendered in, through slots and shadow roots. */
export function ancestry(element: Element): Element[] {
  const line: Element[] = [];
  for (let at: Element | null = element; at;) {
    line.push(at);
    at = at.assignedSlot ?? at.parentElement ?? (at.parentNode as Partial<ShadowRoot> | null)?.host ?? null;
  }
  return line;
}

/*
 * These test no class. Each frame has classes of its own, and in Firefox a node keeps those of the frame that made it,
 * also after an editor has moved it into another.
 */
export const isNode = (target?: EventTarget | null): target is Node => !!target && 'nodeType' in target;
export const isText = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;
export const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;
export const isHtml = (node: Node): node is HTMLElement => isElement(node) && 'isContentEditable' in node;
export const isInput = (node: Node): node is HTMLInputElement => isHtml(node) && node.localName === 'input';
export const isTextarea = (node: Node): node is HTMLTextAreaElement => isHtml(node) && node.localName === 'textarea';

/** The largest offset of a point in the node. */
export const lengthOf = (node: Node): number => (isText(node) ? node.length : node.childNodes.length);

export function rootOf(element: Element): Document | ShadowRoot {
  const root = element.getRootNode();
  return root.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (root as ShadowRoot) : element.ownerDocument;
}

/** Whether the field is all of its document, as in an editor's frame. An editor may save such a document whole. */
export function isWholeDocument(field: Element): boolean {
  return field === document.body || field === document.documentElement;
}

/** The focused element, inside open shadow roots too. */
export function focusedElement(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export function create(tag: string, attributes: Record<string, string>, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
