import { CommentTag, Converter, PageEvent, ReflectionKind } from 'typedoc';

// After typedoc has copied inherited comments (0), and before it groups members (-100).
const PRIORITY = -50;

/**
 * The member that `member` is a copy of, in the furthest ancestor that has a page. It is sought in the base types first,
 * since typedoc's own `inheritedFrom` can lead to any type that has the member, a subclass too.
 */
function original(member) {
  if (!member.inheritedFrom) return member;
  const isSame = (other) =>
    other?.name === member.name &&
    other.kind === member.kind &&
    other.flags.isStatic === member.flags.isStatic;
  const inBase = member.parent.extendedTypes?.flatMap((type) => type.reflection?.children ?? []).find(isSame);
  if (inBase) return original(inBase);
  const named = member.inheritedFrom.reflection;
  return isSame(named) && !named.inheritedFrom ? named : member;
}

function collapse(type, originals, project) {
  const inherited = type.children?.filter((member) => originals.get(member) !== member) ?? [];
  const parts = [];
  const owners = new Set(inherited.map((member) => originals.get(member).parent));
  for (const owner of owners) {
    parts.push({ kind: 'text', text: '\n\nFrom ' }, link(owner), { kind: 'text', text: ':' });
    const members = inherited.map((member) => originals.get(member)).filter(({ parent }) => parent === owner);
    members.sort((a, b) => a.name.localeCompare(b.name));
    members.forEach((member, i) => parts.push({ kind: 'text', text: i ? ', ' : ' ' }, link(member)));
  }
  for (const member of inherited) project.removeReflection(member);
  if (parts.length) type.comment?.blockTags.push(new CommentTag('@inherits', parts));
}

const link = (target) => ({ kind: 'inline-tag', tag: '@link', text: target.name, target });

/**
 * A typedoc plugin that lists inherited members as links. Written out, the members of `View` would bury the few
 * that each view adds, and make up most of the site.
 */
export function load(app) {
  app.converter.on(
    Converter.EVENT_RESOLVE_END,
    ({ project }) => {
      const types = project.getReflectionsByKind(ReflectionKind.ClassOrInterface);
      const originals = new Map(
        types
          .flatMap((type) => type.children ?? [])
          .map((member) => [member, member.kindOf(ReflectionKind.Constructor) ? member : original(member)]),
      );
      for (const type of types) collapse(type, originals, project);
    },
    PRIORITY,
  );
  // A tag is written near the top of its page, but the type's own members should come first.
  app.renderer.on(PageEvent.END, (page) => {
    page.contents = page.contents?.replace(/^(## Inherits\n[^]*?)^(## [^]*)/m, '$2\n$1');
  });
}
