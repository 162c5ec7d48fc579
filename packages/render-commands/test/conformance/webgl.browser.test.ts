import { usualWebglTargets } from './webgl-targets';
import { describeBackend } from './describe-backend';

for (const [name, target] of Object.entries(usualWebglTargets)) describeBackend(name, target);
