/** Path data that between them use every command and every way of leaving out a separator. */
export const SVG_SAMPLES = [
  'M2 12a10 10 0 1020 0 10 10 0 00-20 0z',
  'M.5.5 20.5.5l-1e-3 2E1-1.5e+1-.5z',
  'm2 2 18 0 0 18-18 0zm4 4v10h10V6H8z l3-4 3 4',
  'M2,12C2,2 12,2 12,12S22,22 22,12s-4-9-9-9c-1 1-2 2-3 0 0 0-4 0-8 3',
  'M1 12Q6 0 12 12T23 12t-6 8-6 0q-3 4-9-2',
  'M3 3S10 20 20 4T22 20L3 20T5 10Q9 9 9 14S2 9 3 3',
  'M4 12A3 2 30 0 1 20 12A12 6-45 1 0 9 20a0 5 0 01-5 0a-6-6 0 010-8a5 5 0 110 0',
  '\n\tM +12 , 1\r\nL 18 22 , 1 9 23 9\f6 22 Z z ',
  'M12 2Q22 2 22 12ZT2 22L2 12ZS2 2 2 12',
];
