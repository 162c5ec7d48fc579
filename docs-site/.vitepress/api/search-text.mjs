/**
 * The part of a generated API page that is worth searching: its title, its members' names and the prose under
 * them. Signatures and headings such as "Returns" would only swell the index and match everything.
 */
export function apiSearchText(source, path) {
  const hasMembers = /\/(classes|interfaces)\//.test(path);
  const kept = [];
  let wanted = false;
  let section = '';
  for (const line of source.replace(/^```[^]*?^```/gm, '').split('\n')) {
    const depth = /^#*/.exec(line)[0].length;
    const field = /^\| <a id="[^"]*"><\/a> `([^`?]+)/.exec(line)?.[1];
    if (depth === 2) section = line;
    const member = hasMembers && depth === 3 && /Properties|Accessors|Methods/.test(section);
    if (depth === 1 || member) kept.push(line);
    if (depth) wanted = depth === 1 || member || /Signature$/.test(line);
    else if (field) kept.push(`\`${field}\``);
    else if (wanted && !/^(\||\*\*\*|\[.*\) \/ )/.test(line)) kept.push(line);
  }
  return kept.join('\n');
}
