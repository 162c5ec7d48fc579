// Runs in the page of each test: mounts a red 400 × 300 stage in its canvas, and leaves everything on `window`.
import { createCanvasBackend } from '@inlay2d/backend-canvas';
import * as bg from '@inlay2d/containers-boardgame';
import * as dom from '@inlay2d/stage-dom';
import * as vt from '@inlay2d/view-tree';

// A page that hides its canvas in a shadow root leaves it on `window`.
const canvas = window.canvas ?? document.querySelector('canvas');
const stage = new vt.Stage({ virtualWidth: 400, virtualHeight: 300, backgroundColor: '#f00' });
const backend = createCanvasBackend({ canvas });
const mount = (options) => dom.mountStage(stage, { canvas, backend, ...options });
const box = (x, y) => vt.solidRect(stage, { x, y, width: 50, height: 50 });
Object.assign(window, { bg, dom, vt, canvas, stage, backend, mount, box, log: [], mounted: mount() });
