/**
 * Faults that break no program, by the label that the check prints, each with its reason: for example a new required
 * member of an interface that only Inlay implements. The check prints them, and fails on one that no longer occurs.
 */
export const EXCEPTIONS = {};
