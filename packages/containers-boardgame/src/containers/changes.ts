/** The news of one operation, held back until it is complete. */
interface PendingNews {
  /** Each tells the listeners of one container, once. */
  readonly lists: Set<() => void>;
  readonly handlers: (() => void)[];
}

let open: PendingNews | null = null;

/** Runs an operation, then the listeners of the containers it changed, then their `onRemove` and `onAdd` handlers. */
export function batchChanges<T>(operation: () => T): T {
  if (open) return operation();
  const news: PendingNews = { lists: new Set(), handlers: [] };
  open = news;
  try {
    return operation();
  } finally {
    open = null;
    for (const tell of news.lists) tell();
    for (const handle of news.handlers) handle();
  }
}

/** Neither function may throw. */
export function noteChange(tellListeners: () => void, handler?: () => void): void {
  batchChanges(() => {
    open!.lists.add(tellListeners);
    if (handler) open!.handlers.push(handler);
  });
}
