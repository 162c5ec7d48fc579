import { checkString, refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import type { AnimateOptions, View } from '@inlay2d/view-tree';
import { button } from '../buttons/button';
import { label } from '../display/label';
import { Modal, stageOf } from './modal';

/** What {@link showDialog} shows. All of it is plain text. */
export interface DialogOptions<Answer extends string = string> {
  /** Its heading, and its name for screen readers. Default none, and then the message is its name. */
  title?: string;
  /** It wraps, and scrolls if the window is too small for it. Default none. */
  message?: string;
  /** The text of each button, from the left. The first stands out and gets the focus. Default `['OK']`. */
  buttons?: readonly Answer[];
  /** Aborting it dismisses the dialog. Default none. */
  signal?: AnimateOptions['signal'];
}

/**
 * Asks a question over all else on a stage, which is dimmed and inert meanwhile. Resolves with the text of the button that
 * was pressed, or with null on Escape, an abort or the end of the stage. By then the focus is back where it was.
 *
 * @param stage - The stage, or a view on it whose theme the dialog is to have.
 */
export function showDialog<const Answer extends string = 'OK'>(
  stage: View,
  options: DialogOptions<Answer>,
): Promise<Answer | null> {
  stageOf(stage);
  if (typeof options !== 'object' || !options)
    refuse('options', 'an object, such as { title, message }', options);
  warnOfUnknownOptions('showDialog', options, ['title', 'message', 'buttons', 'signal']);
  const { title = '', message = '', buttons = ['OK' as Answer], signal } = options;
  checkString('title', title);
  checkString('message', message);
  if (!Array.isArray(buttons) || buttons.length === 0)
    refuse('buttons', 'an array of one or more strings', buttons);
  for (const text of buttons) checkString('each of buttons', text);
  if (signal !== undefined && !signal?.addEventListener) refuse('signal', 'an AbortSignal', signal);
  if (signal?.aborted) return Promise.resolve(null);

  return new Promise((resolve) => {
    let answer: Answer | null = null;
    const close = (): void => modal.close();
    const closed = (): void => {
      signal?.removeEventListener('abort', close);
      resolve(answer);
    };
    const modal = new Modal(stage, { title, dismissible: true, closed });
    const { layer } = modal;
    signal?.addEventListener('abort', close);
    layer.body.visible = message !== '';
    layer.describedBy = label(layer.body.content, { text: message });
    layer.label = title || message;
    layer.footer.visible = true;
    buttons.forEach((text: Answer, index) => {
      const onPress = (): void => {
        answer = text;
        close();
      };
      button(layer.footer, { text, primary: index === 0, onPress });
    });
    // A message that has to scroll is a tab stop, and comes first.
    modal.start(layer);
  });
}
