import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { mountStage } from '@inlay2d/stage-dom';
import { createScene } from './scene';

const [own, handedOver] = document.querySelectorAll('canvas');
const violations: string[] = [];
const done = (name: string) => document.body.classList.add(name);
Object.assign(window, { violations });
document.addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI));

mountStage(createScene(), { canvas: own, backend: createCanvasBackend({ canvas: own }) });
requestAnimationFrame(() => done('mounted'));

const worker = new Worker('worker.js');
const offscreen = handedOver.transferControlToOffscreen();
worker.postMessage(offscreen, [offscreen]);
worker.onmessage = () => done('worked');

// Shows that the policy is in force: without it this would succeed.
document.addEventListener('click', () => new Function(''));
