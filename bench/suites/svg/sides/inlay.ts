import { createWebGLBackend } from '@inlay2d/backend-webgl';
import { createReglBackend } from '@inlay2d/batch-regl';
import { parseSvg, svgView } from '@inlay2d/svg';
import { Stage, type View } from '@inlay2d/view-tree';
import { HEIGHT, WIDTH } from '../../engine/engine';
import { serveSide } from '../../engine/page';
import { BACKGROUND, SCALE, scenes, type SvgEngine } from '../scenes';

const createBackend = location.search.includes('regl') ? createReglBackend : createWebGLBackend;

void serveSide((canvas): SvgEngine<View> => {
  const backend = createBackend({ canvas, antialias: location.search.includes('antialias') });
  const stage = new Stage({ virtualWidth: WIDTH, virtualHeight: HEIGHT, backgroundColor: BACKGROUND });
  return {
    root: stage,
    addFile: (source) => svgView(stage, { svg: parseSvg(source), scale: SCALE }),
    move(view, x, y) {
      view.x = x;
      view.y = y;
    },
    render: () => stage.render(backend),
  };
}, scenes);
