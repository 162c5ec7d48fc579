/** The workspace's pnpm. It is run through `npx`, so a machine needs only npm. */
export const PNPM = 'pnpm@10.34.10';
