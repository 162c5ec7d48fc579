import { Converter, ReflectionKind } from 'typedoc';

// Before typedoc copies inherited comments (0).
const PRIORITY = 50;

/** A reference with the module that declares its first name in front, preferring the reflection's own. */
function qualified(reference, reflection, modules) {
  let own = reflection;
  while (own.parent && !modules.includes(own)) own = own.parent;
  const name = reference.split('.')[0];
  const home = [own, ...modules].find(
    (module) => module.getChildByName([name])?.kindOf(ReflectionKind.Reference) === false,
  );
  return home ? `${home.name}!${reference}` : reference;
}

/**
 * A typedoc plugin for a project of many packages. It names each entry point as it is imported, and lets
 * `{@inheritDoc View.x}` find `View` in another package, as options that extend `ViewOptions` need.
 */
export function load(app) {
  app.converter.on(
    Converter.EVENT_RESOLVE_END,
    ({ project }) => {
      const modules = project.getChildrenByKind(ReflectionKind.Module);
      for (const module of modules) module.name = module.name.replace(/\/src\b/, '');

      for (const reflection of Object.values(project.reflections)) {
        for (const part of reflection.comment?.summary ?? []) {
          if (part.tag === '@inheritDoc') part.text = qualified(part.text.trim(), reflection, modules);
          // TSDoc's way to pick the constant where a type has the same name, which typedoc spells differently.
          const [, name] = (part.tag === '@link' && /^\((\w+):variable\)$/.exec(part.text.trim())) || [];
          if (name) part.text = `${name}:var | ${name}`;
        }
      }
    },
    PRIORITY,
  );
}
