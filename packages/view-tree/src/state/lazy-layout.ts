import type { Container } from '../tree/container';
import type { Branch } from './branch';
import { IN_LAYOUT, LAYS_OUT } from './flags';

/** Something inside `branch` changed size, so it and the layouts around it must run again. */
export function invalidateLayouts(branch: Branch | null): void {
  // A layout that is running causes changes itself, and those around it are stale already.
  for (; branch && !branch.layingOut; branch = branch.node.flags & IN_LAYOUT ? branch.node.up : null) {
    if (!(branch.node.flags & LAYS_OUT)) continue;
    branch.layoutStale = true;
    branch.node.level?.recording.staleLayouts.add(branch);
  }
}

/** Runs a container's layout if it is due. */
export function settle(branch: Branch | null): void {
  if (!branch?.layoutStale) return;
  branch.layoutStale = false;
  branch.layingOut = true;
  try {
    (branch.node.view as Container)['layoutChildren']!();
  } finally {
    branch.layingOut = false;
  }
}
