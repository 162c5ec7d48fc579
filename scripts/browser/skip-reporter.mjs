/** A Vitest reporter that lists each skipped test with its reason, and fails the run if one has none. */
export class SkipReporter {
  onInit(vitest) {
    this.vitest = vitest;
  }

  onTestRunEnd(modules) {
    for (const module of modules) {
      for (const test of module.children.allTests('skipped')) {
        const { note } = test.result();
        // A failed hook or a filter on names also leaves tests unrun.
        if (!note && (!module.ok() || this.vitest.config.testNamePattern)) continue;
        console.log(
          `SKIPPED in ${test.project.name}: ${test.fullName}\n  ${note ?? 'FAILED: give a reason.'}`,
        );
        if (!note) process.exitCode = 1;
      }
    }
  }
}
