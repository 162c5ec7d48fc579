import type { TargetUse } from '../device/gpu-objects';
import { Box } from './box';
import type { Job } from './job';
import type { Cell } from './sheet';

/** The canvas or a layer, with the jobs that wait to be drawn into it. */
export class Picture {
  /** The picture that it is drawn into when finished. Null for the canvas. */
  parent: Picture | null = null;
  /** How many layers deep it lies: 0 for the canvas. */
  depth = 0;
  use: TargetUse = 'sharp';
  /** The most of its pixel space that can show. */
  readonly area = new Box();
  /** What its jobs cover of that. */
  readonly content = new Box();
  /** Where a layer's pixels are. Null until it is finished or has to be drawn. */
  cell: Cell | null = null;
  firstJob: Job | null = null;
  lastJob: Job | null = null;
  /** The next layer on the same sheet. */
  next: Picture | null = null;

  /** Empties it, and makes it the canvas or a layer of `parent`. */
  reset(parent: Picture | null, use: TargetUse): this {
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
    this.use = use;
    this.content.setTo(0, 0, 0, 0);
    this.cell = null;
    this.next = null;
    this.dropJobs();
    return this;
  }

  append(job: Job): void {
    job.next = null;
    if (this.lastJob) this.lastJob.next = job;
    else this.firstJob = job;
    this.lastJob = job;
  }

  /** Has the job before the last, a stretch of a batch, draw the last one's stretch too. */
  mergeLastInto(previous: Job): void {
    previous.indexCount += this.lastJob!.indexCount;
    previous.next = null;
    this.lastJob = previous;
  }

  dropJobs(): void {
    this.firstJob = null;
    this.lastJob = null;
  }
}
