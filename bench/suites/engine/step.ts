/**
 * Advances a scene by one frame, which is then drawn: apart, as an updater is from the frame loop. A step that
 * returns a number asks a question instead. Nothing is drawn, and the number is added to the side's checksum.
 */
export type Step = (frame: number) => number | void;
