import type { Accessible, View } from '@inlay2d/view-tree';

/** Roles whose elements hold those of the views below them. Any other is a leaf, as a button's content must be. */
const HOLDERS =
  'alertdialog application article dialog feed form grid group list listbox listitem log main menu menubar navigation ' +
  'radiogroup region row rowgroup search table tablist tabpanel toolbar tree treegrid';

/** Roles that are read by their content, and that ARIA does not allow a name. */
const NAMELESS = 'caption code emphasis generic none paragraph presentation strong';

const isAmong = (roles: string, role: string | undefined): boolean => ` ${roles} `.includes(` ${role} `);

export function holdsOthers({ role, textEntry }: Accessible): boolean {
  return !textEntry && isAmong(HOLDERS, role);
}

/**
 * Gives an element the role, name, states and text of a description. `tabIndex` is undefined if it takes no focus, and
 * `idOf` gives the id of a view's element if there is one.
 */
export function describeElement(
  element: HTMLElement,
  accessible: Accessible,
  tabIndex: number | undefined,
  idOf: (view: View) => string | undefined,
): void {
  const { label, onActivate, textEntry, role = onActivate ? 'button' : 'img' } = accessible;
  const attributes: Record<string, unknown> = {
    role: textEntry ? undefined : role,
    tabindex: tabIndex,
    'aria-label': label && !isAmong(NAMELESS, role) ? label : undefined,
    'aria-description': accessible.description,
    'aria-disabled': accessible.disabled || undefined,
    'aria-pressed': accessible.pressed,
    'aria-checked': accessible.checked,
  };
  for (const [name, value] of Object.entries(accessible.aria ?? {})) {
    if (value !== undefined)
      attributes[`aria-${name}`] = value && typeof value === 'object' ? idOf(value) : value;
  }
  for (const name of element.getAttributeNames()) {
    if (name.startsWith('aria-') && !(name in attributes)) element.removeAttribute(name);
  }
  writeAttributes(element, attributes);
  if (!textEntry) writeText(element, accessible.text ?? (holdsOthers(accessible) ? '' : label));
}

/** Only differences are written, since a screen reader may speak at any write. Undefined removes an attribute. */
export function writeAttributes(element: HTMLElement, attributes: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === null) element.removeAttribute(name);
    else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
  }
}

/** The text is the first node, and any elements after it stay. */
function writeText(element: HTMLElement, text: string): void {
  const first = element.firstChild;
  if (first?.nodeType !== element.TEXT_NODE) {
    if (text) element.prepend(text);
  } else if (first.nodeValue !== text) first.nodeValue = text;
}
