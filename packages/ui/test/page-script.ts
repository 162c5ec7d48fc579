// Runs in the page of each test: mounts and mirrors a stage that is as large as its canvas, and leaves everything on `window`.
import { createCanvasBackend } from '@inlay2d/backend-canvas';
import * as layouts from '@inlay2d/layouts';
import { mirrorStage, mountStage } from '@inlay2d/stage-dom';
import * as ui from '@inlay2d/ui';
import * as vt from '@inlay2d/view-tree';

const canvas = document.querySelector('canvas');
const stage = new vt.Stage({ backgroundColor: '#fff' });
const mounted = mountStage(stage, { canvas, backend: createCanvasBackend({ canvas }) });
mirrorStage(mounted, { label: 'Test' });
stage.onError(reportError);
const log = [];
const form = layouts.column(stage, { padding: 10, gap: 8 });
/** A listener that logs `name:value`. */
const note = (name) => (value) => void log.push(value === undefined ? name : `${name}:${value}`);
Object.assign(window, { ui, vt, layouts, stage, form, log, note, mounted });
