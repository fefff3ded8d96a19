import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Span } from '../../protocol/index.ts';
import { replacementOf } from '../model/changes.ts';
import { sectionEnds, sectionsOf } from '../model/sections.ts';
import type { State } from '../model/state.ts';
import { TextSection } from './text-section.tsx';

interface MarkedTextProps {
  state: State;
  selected: number;
  /** Changes when the user moves the selection. Only then does the view scroll. */
  place: Span | undefined;
  onSelect: (index: number) => void;
  onDecide: (replacement: string | null) => void;
}

/** The scrolling text. Its changes are one stop for the Tab key, and the arrows move among them. */
export function MarkedText({ state, selected, place, onSelect, onDecide }: MarkedTextProps): VNode {
  const { text, changes, decisions } = state;
  const ends = useMemo(() => sectionEnds(text), [text]);
  const sections = useMemo(() => sectionsOf(ends, changes), [ends, changes]);
  const view = useRef<HTMLDivElement>(null);
  const movedByKey = useRef(false);

  useLayoutEffect(() => {
    const mark = view.current?.querySelector<HTMLElement>('.mark[tabindex="0"]');
    if (movedByKey.current) mark?.focus({ preventScroll: true });
    movedByKey.current = false;
    if (place !== undefined) mark?.scrollIntoView({ block: 'nearest' });
  }, [place]);

  const actionFor = (key: string): (() => void) | undefined => {
    const change = changes[selected];
    if (!change) return undefined;
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: selected - 1,
      ArrowUp: selected - 1,
      ArrowRight: selected + 1,
      ArrowDown: selected + 1,
      Home: 0,
      End: -1,
    };
    const target = targets[key];
    if (target !== undefined) {
      movedByKey.current = true;
      return () => onSelect(target);
    }
    if (key === 'Delete' || key === 'Backspace') return () => onDecide(null);
    const accepts = key === 'Enter' || key === ' ';
    const picked = accepts
      ? (replacementOf(change, decisions) ?? change.suggestions[0])
      : change.suggestions[Number(key) - 1];
    return picked === undefined ? undefined : () => onDecide(picked);
  };
  const press = (event: KeyboardEvent): void => {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actionFor(event.key);
    if (!action) return;
    event.preventDefault();
    action();
  };

  return (
    <div
      ref={view}
      class="marked-text"
      role="group"
      aria-labelledby="review-heading"
      aria-describedby={changes.length > 0 ? 'review-keys' : undefined}
      aria-busy={state.check === 'running'}
      tabIndex={changes.length > 0 ? -1 : 0}
      onKeyDown={press}
    >
      {sections.map((section, index) => (
        <TextSection key={index} state={state} section={section} selected={selected} view={view} onSelect={onSelect} />
      ))}
    </div>
  );
}
