export { StaticBVH2D } from './static-bvh-2d';
