import { autoDetectRenderer, Container, Graphics } from 'pixi.js';
import { HEIGHT, WIDTH } from '../../engine/engine';
import { serveSide } from '../../engine/page';
import { BACKGROUND, SCALE, scenes, type SvgEngine } from '../scenes';

void serveSide(async (canvas): Promise<SvgEngine<Container>> => {
  const antialias = location.search.includes('antialias');
  const options = { canvas, width: WIDTH, height: HEIGHT, background: BACKGROUND, antialias };
  const renderer = await autoDetectRenderer({ ...options, preference: 'webgl' });
  const root = new Container();
  return {
    root,
    addFile: (source) => root.addChild(new Graphics({ scale: SCALE }).svg(source)),
    move: (node, x, y) => void node.position.set(x, y),
    render: () => renderer.render(root),
  };
}, scenes);
