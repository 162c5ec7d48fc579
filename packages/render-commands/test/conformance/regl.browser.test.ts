import { reglTargets } from './regl-targets';
import { describeBackend } from './describe-backend';

for (const [name, target] of Object.entries(reglTargets)) describeBackend(name, target);
