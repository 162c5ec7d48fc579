// Compares the built declarations with the reports in packages/*/api, so that no change to the API goes unseen.
// Usage: node scripts/api/reports.mjs [--update], after a build.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entryPointsOf, packageNames, packagePath, root } from '../workspace/packages.mjs';
import { report } from '../workspace/report.mjs';

const update = process.argv.includes('--update');
const scratch = join(root, 'test-output/api');
const entryPoints = packageNames.flatMap(entryPointsOf);
const declarationsOf = ({ name, file }) => packagePath(name, 'dist', `${file}.d.ts`);

// A second entry point mentions the main one's types, which have their own report.
const isMain = ({ name, id }) => id === name;

const configOf = (entryPoint) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: packagePath(entryPoint.name, 'package.json'),
    configObject: {
      projectFolder: packagePath(entryPoint.name),
      mainEntryPointFilePath: declarationsOf(entryPoint),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: entryPoints.map(declarationsOf),
          compilerOptions: {
            strict: true,
            target: 'ES2022',
            module: 'ESNext',
            moduleResolution: 'Bundler',
            types: [],
          },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: entryPoint.id.replace('/', '-'),
        reportFolder: scratch,
        reportTempFolder: scratch,
        // A type that users meet without being able to name it is still part of the API.
        includeForgottenExports: isMain(entryPoint),
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: {
          default: { logLevel: 'none' },
          'ae-forgotten-export': { logLevel: 'none', addToApiReportFile: isMain(entryPoint) },
        },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });

mkdirSync(scratch, { recursive: true });
const compilerState = CompilerState.create(configOf(entryPoints[0]));
for (const entryPoint of entryPoints) {
  const config = configOf(entryPoint);
  const faults = [];
  Extractor.invoke(config, {
    compilerState,
    localBuild: true,
    messageCallback(message) {
      message.handled = true;
      if (message.logLevel === 'error') faults.push(message.formatMessageWithLocation(root));
    },
  });
  const fresh = config.reportTempFilePath;
  const committed = packagePath(entryPoint.name, 'api', basename(fresh));
  // Line numbers in a warning would make a report change with the comments above it.
  const text = readFileSync(fresh, 'utf8').replace(/^\/\/ \S+:\d+:\d+ - /gm, '// ');
  writeFileSync(fresh, text);
  if (update) {
    mkdirSync(packagePath(entryPoint.name, 'api'), { recursive: true });
    writeFileSync(committed, text);
  } else if (!existsSync(committed) || readFileSync(committed, 'utf8').replaceAll('\r', '') !== text) {
    const { stdout } = spawnSync('git', ['diff', '--no-index', '-U1', committed, fresh], {
      encoding: 'utf8',
    });
    faults.push(`${stdout ?? ''}The API differs from its report. If that is meant, run: npm run reports`);
  }
  report(`API of ${entryPoint.id}`, faults);
}
