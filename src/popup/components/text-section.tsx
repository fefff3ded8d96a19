import type { ComponentChild, RefObject, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { asShown } from '../model/line-ends.ts';
import type { Section } from '../model/sections.ts';
import type { State } from '../model/state.ts';
import { Mark } from './mark.tsx';

interface TextSectionProps {
  state: State;
  section: Section;
  selected: number;
  view: RefObject<HTMLElement | null>;
  onSelect: (index: number) => void;
}

/** Only a section near the view, or with the selection, has its marks. So a long text costs as little as a short one. */
export function TextSection({ state, section, selected, view, onSelect }: TextSectionProps): VNode {
  const { text, changes, decisions } = state;
  const { start, end, first, last } = section;
  const element = useRef<HTMLDivElement>(null);
  const [near, setNear] = useState(start === 0);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setNear(entries.at(-1)?.isIntersecting ?? false), {
      root: view.current,
      rootMargin: '100% 0px',
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);

  const marked = near || (first <= selected && selected < last);
  const parts: ComponentChild[] = [];
  let copied = start;
  for (const [offset, change] of changes.slice(first, marked ? last : first).entries()) {
    const index = first + offset;
    parts.push(
      asShown(text.slice(copied, change.start)),
      <Mark
        typed={asShown(text.slice(change.start, change.end))}
        change={change}
        decisions={decisions}
        selected={index === selected}
        onSelect={() => onSelect(index)}
      />,
    );
    copied = change.end;
  }
  return (
    <div ref={element} class={marked ? '' : 'distant'}>
      {parts}
      {asShown(text.slice(copied, end))}
    </div>
  );
}
