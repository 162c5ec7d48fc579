import { webglTargets } from './webgl-targets';
import { describeBackend } from './describe-backend';

for (const [name, target] of Object.entries(webglTargets)) describeBackend(name, target);
