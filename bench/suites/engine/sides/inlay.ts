import { createReglBackend } from '@inlay2d/batch-regl';
import { serveSide } from '../page';
import { inlayEngine } from './inlay-engine';

// Without multisampling, as PixiJS is by default.
void serveSide((canvas) =>
  inlayEngine(createReglBackend({ canvas, antialias: location.search.includes('antialias') })),
);
