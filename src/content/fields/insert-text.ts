let inserting = false;

/** Replaces the selection in the one way that keeps native undo and is seen by React. */
export function insertText(text: string): void {
  inserting = true;
  document.execCommand('insertText', false, text);
  inserting = false;
}

/** Whether the user caused the event. Firefox announces an extension's edit just as it does a real key. */
export function isFromUser(event: Event): boolean {
  return event.isTrusted && !inserting;
}
