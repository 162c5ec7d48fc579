import { otherWebglTargets } from './webgl-targets';
import { describeBackend } from './describe-backend';

for (const [name, target] of Object.entries(otherWebglTargets)) describeBackend(name, target);
