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

/** The element, then those that it is rendered in, through slots and shadow roots. */
export function ancestry(element: Element): Element[] {
  const line: Element[] = [];
  for (let at: Element | null = element; at;) {
    line.push(at);
    at = at.assignedSlot ?? (at.parentNode instanceof ShadowRoot ? at.parentNode.host : at.parentElement);
  }
  return line;
}

export function rootOf(node: Node): Document | ShadowRoot {
  const root = node.getRootNode();
  return root instanceof ShadowRoot ? root : document;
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
