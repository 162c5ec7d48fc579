import { Converter, ReflectionFlag, ReflectionKind } from 'typedoc';

// After inherited members are folded away (-50), and before typedoc groups the rest (-100).
const PRIORITY = -60;

/**
 * A typedoc plugin that shows an accessor as the property that it is to its user, in three lines instead of
 * twenty. One whose setter takes another type, or has a comment of its own, stays as it is.
 */
export function load(app) {
  app.converter.on(
    Converter.EVENT_RESOLVE_END,
    ({ project }) => {
      for (const accessor of project.getReflectionsByKind(ReflectionKind.Accessor)) {
        const { getSignature: getter, setSignature: setter } = accessor;
        const text = (signature) => JSON.stringify(signature.comment?.summary.map((part) => part.text));
        if (!getter) continue;
        if (setter && String(setter.parameters[0].type) !== String(getter.type)) continue;
        if (setter?.comment && text(setter) !== text(getter)) continue;
        Object.assign(accessor, {
          kind: ReflectionKind.Property,
          type: getter.type,
          comment: getter.comment ?? accessor.comment,
        });
        accessor.setFlag(ReflectionFlag.Readonly, !setter);
        for (const signature of [getter, setter]) if (signature) project.removeReflection(signature);
      }
    },
    PRIORITY,
  );
}
