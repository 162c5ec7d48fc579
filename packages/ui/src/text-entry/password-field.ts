import { build, type Container, type TextEntry } from '@inlay2d/view-tree';
import { TextField, type TextFieldOptions } from './text-field';

/** A {@link TextField} that shows a dot for each character, and that the browser treats as a password. */
export class PasswordField extends TextField {
  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return super.knownOptions();
  }

  /** @internal */
  override _kind(): TextEntry['kind'] {
    return 'password';
  }
}

/** Adds a new {@link PasswordField} to `parent`, calls `init` with it, and returns it. */
export function passwordField(
  parent: Container,
  options?: TextFieldOptions,
  init?: (view: PasswordField) => void,
): PasswordField {
  return build(parent, new PasswordField(options), init);
}
