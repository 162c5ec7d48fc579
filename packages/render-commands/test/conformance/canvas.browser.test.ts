import { canvasTargets } from './canvas-targets';
import { describeBackend } from './describe-backend';

for (const [name, target] of Object.entries(canvasTargets)) describeBackend(name, target);
