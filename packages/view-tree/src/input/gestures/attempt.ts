import { reportRejection } from '../../events/report-rejection';
import type { ViewEvent } from '../view-event';

/** Runs a user's callback. An exception is reported and returned in place of the result, as `failed`. */
export function attempt<E extends Pick<ViewEvent, 'stage'>, R>(
  callback: ((event: E) => R) | undefined,
  event: E,
): R | 'failed' | undefined {
  try {
    return reportRejection(callback?.(event), event.stage.reportError);
  } catch (error) {
    event.stage.reportError(error);
    return 'failed';
  }
}
