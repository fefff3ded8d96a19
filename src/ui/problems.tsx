import type { VNode } from 'preact';
import { send } from '../protocol/index.ts';
import { Notice } from './messages.tsx';
import { useLoad } from './use-load.ts';

/** Tells of trouble with the storage or the language data. Shows nothing when all is well. */
export function Problems(): VNode {
  const { value, error } = useLoad(() => send('status', {}));
  const messages = error ? [error] : (value?.problems.map(({ message }) => message) ?? []);
  return (
    <>
      {messages.map((message) => (
        <Notice key={message} tone="error">
          {message}
        </Notice>
      ))}
    </>
  );
}
