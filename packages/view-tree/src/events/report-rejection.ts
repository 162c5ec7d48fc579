/**
 * Reports the failure of an async callback as if it had thrown, and returns `result`. Being cancelled is no
 * failure, and a `Playback` reports its own.
 */
export function reportRejection<T>(result: T, report: (error: unknown) => void): T {
  if (result instanceof Promise && !('running' in result))
    result.catch((error: Error | null) => error?.name === 'AbortError' || report(error));
  return result;
}
