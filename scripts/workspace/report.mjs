/** Prints one line for a check, then its faults. Any fault makes the process exit with 1. */
export function report(title, faults = []) {
  console.log(`${faults.length ? 'FAILED' : 'ok    '} ${title}`);
  for (const fault of faults) console.log(String(fault).replace(/^/gm, '         '));
  if (faults.length) process.exitCode = 1;
}
