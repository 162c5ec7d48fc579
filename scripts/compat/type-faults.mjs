import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { findDirections } from './directions.mjs';
import { findLostKeys } from './lost-keys.mjs';
import { probesFor } from './probes/probes.mjs';

/** Those of a user's strict project. */
export const COMPILER_OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

function labelAt(probes, position) {
  let end = 0;
  for (const [label, code] of probes) {
    end += code.length + 1;
    if (position < end) return label;
  }
}

/**
 * What the packages installed in `project` no longer allow of a release's declarations, as `{ label, message }`.
 * The probes are left in that folder to be read.
 */
export function findTypeFaults(entryPoints, project, options = COMPILER_OPTIONS) {
  const directionOf = findDirections(entryPoints);
  const modules = entryPoints.map((entryPoint) => {
    const probes = probesFor(entryPoint, entryPoints, directionOf);
    const path = join(project, `${entryPoint.id.replace('/', '-')}.probes.ts`);
    writeFileSync(path, probes.map(([, code]) => code).join('\n'));
    return { id: entryPoint.id, probes, path };
  });
  const program = ts.createProgram(
    modules.map(({ path }) => path),
    options,
  );
  return modules.flatMap(({ id, probes, path }) => {
    const file = program.getSourceFile(path);
    const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) => ({ start, message: ts.flattenDiagnosticMessageText(messageText, '\n') }),
    );
    return [...errors, ...findLostKeys(program, file)].map(({ start, message }) => ({
      label: `${id}: ${labelAt(probes, start)}`,
      message,
    }));
  });
}
