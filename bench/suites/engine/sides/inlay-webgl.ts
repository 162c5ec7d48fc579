import { createWebGLBackend } from '@inlay2d/backend-webgl';
import { serveSide } from '../page';
import { inlayEngine } from './inlay-engine';

void serveSide((canvas) =>
  inlayEngine(createWebGLBackend({ canvas, antialias: location.search.includes('antialias') })),
);
