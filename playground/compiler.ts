/** The page's side of the worker. */
import type { Job } from "./messages.js";

/** The worker's bundle; the build fills it in. */
declare const WORKER: string;

const source = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));

export class Compiler<Result> {
  private worker: Worker | undefined;
  private isBusy = false;

  constructor(
    private readonly onResult: (result: Result) => void,
    private readonly onFault: (message: string) => void,
  ) {}

  /** A job that is still running is out of date, and may be sampling for minutes, so it is stopped. */
  run(job: Job): void {
    if (this.isBusy) this.worker?.terminate();
    if (this.isBusy || !this.worker) this.worker = new Worker(source);
    this.isBusy = true;
    this.worker.onmessage = ({ data }: MessageEvent<Result>): void => {
      this.isBusy = false;
      this.onResult(data);
    };
    this.worker.onerror = ({ message }): void => this.onFault(message);
    this.worker.postMessage(job);
  }
}
