export interface Terminal {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

const ERASE_LINE = "\r\x1b[K";
const REDRAW_MS = 100;

const megabytes = (bytes: number) => (bytes / 1e6).toFixed(1);

/** One line of status that redraws itself. Where there is no terminal, it writes nothing. */
export class Progress {
  bytes = 0;
  lines = 0;
  private shown = false;
  private readonly terminal: Terminal;
  private readonly timer: NodeJS.Timeout | undefined;
  /** The size of the input; 0 if that is not known, as for a pipe. */
  private readonly total: number;

  constructor(terminal: Terminal, total: number) {
    this.terminal = terminal;
    this.total = total;
    if (terminal.isTTY) {
      this.timer = setInterval(() => this.draw(), REDRAW_MS);
      this.draw();
    }
  }

  erase(): void {
    if (this.shown) this.terminal.write(ERASE_LINE);
    this.shown = false;
  }

  stop(): void {
    clearInterval(this.timer);
    this.erase();
  }

  private draw(): void {
    const { bytes, total } = this;
    const percent = Math.min(100, Math.floor((100 * bytes) / total));
    const size = total
      ? `${percent}%, ${megabytes(bytes)} of ${megabytes(total)} MB`
      : `${megabytes(bytes)} MB`;
    this.terminal.write(`${ERASE_LINE}${size}, ${this.lines.toLocaleString("en")} lines`);
    this.shown = true;
  }
}
