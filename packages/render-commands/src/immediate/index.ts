export { RenderContext } from './render-context';
