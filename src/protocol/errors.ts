export type ErrorCode =
  /** The message is malformed. */
  | 'invalid'
  /** A content script asked for what only the extension's pages may. */
  | 'forbidden'
  | 'too-large'
  | 'storage-full'
  | 'storage-unavailable'
  | 'newer-database'
  | 'damaged-model'
  | 'invalid-backup'
  | 'newer-backup'
  | 'lookup-off'
  | 'lookup-timeout'
  | 'lookup-unreachable'
  | 'lookup-quota'
  | 'lookup-credentials'
  | 'lookup-refused'
  | 'lookup-malformed'
  /** The worker did not answer, however often it was woken. */
  | 'unreachable'
  /** The extension was updated or removed, and this script is left over from before. */
  | 'orphaned'
  | 'internal';

export interface Failure {
  readonly code: ErrorCode;
  /** Fit to show to the user, as text. */
  readonly message: string;
}

export class RequestError extends Error implements Failure {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.name = 'RequestError';
    this.code = code;
  }
}
