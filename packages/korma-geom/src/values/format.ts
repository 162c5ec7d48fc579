/** The one way values print: `Name(1, 2)`. */
export function format(name: string, ...fields: unknown[]): string {
  return `${name}(${fields.join(', ')})`;
}
