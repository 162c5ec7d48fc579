/** Only this many of the last milliseconds count, so a pointer that pauses before its release is not flung. */
const WINDOW = 100;

interface Sample {
  readonly x: number;
  readonly y: number;
  readonly timeStamp: number;
}

/** A pointer's recent speed, in units per millisecond. */
export class Velocity {
  x = 0;
  y = 0;
  private _samples: Sample[] = [];

  add(sample: Sample): void {
    this._samples = [
      ...this._samples.filter(({ timeStamp }) => sample.timeStamp - timeStamp <= WINDOW),
      sample,
    ];
    const [first] = this._samples;
    const time = sample.timeStamp - first.timeStamp;
    this.x = time > 0 ? (sample.x - first.x) / time : 0;
    this.y = time > 0 ? (sample.y - first.y) / time : 0;
  }
}
