import { Application, ReflectionKind } from 'typedoc';

function isDocumented(declaration) {
  if (declaration.hasComment() || declaration.getSignature?.hasComment()) return true;
  const signatures = declaration.signatures ?? declaration.type?.declaration?.signatures;
  return signatures?.every((signature) => signature.hasComment()) ?? false;
}

/** The exports of a module, the members of a type, or the entries of a constant such as `ScaleMode`. */
function membersOf(declaration) {
  const holder = declaration.kindOf(ReflectionKind.Variable) ? declaration.type?.declaration : declaration;
  return (
    holder?.children?.filter(
      (child) => !child.kindOf([ReflectionKind.Reference, ReflectionKind.Constructor]),
    ) ?? []
  );
}

/**
 * A typedoc plugin that warns of each entry point, export and member without a doc comment. typedoc's own check
 * also wants one on the setter of a documented getter, and on each field of an inline `{ x, y }`.
 */
export function load(app) {
  const visit = (declaration) => {
    if (!isDocumented(declaration))
      app.logger.warn(`${declaration.getFriendlyFullName()} has no doc comment`);
    membersOf(declaration).forEach(visit);
  };
  app.on(Application.EVENT_VALIDATE_PROJECT, (project) => membersOf(project).forEach(visit));
}
