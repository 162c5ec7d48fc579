import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { serveSide } from '../page';
import { inlayEngine } from './inlay-engine';

void serveSide((canvas) => inlayEngine(createCanvasBackend({ canvas })));
