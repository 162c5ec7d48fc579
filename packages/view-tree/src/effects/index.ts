export type { Filter, FilterInput, FilterPlan, FilterStep } from './filter';
export { setCached } from './set-cached';
export { getFilters, setFilters } from './set-filters';
export { getMask, setMask, type MaskOptions } from './set-mask';
