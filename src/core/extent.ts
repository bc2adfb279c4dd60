/** A stretch of text, from `from` up to `to`. */
export interface Extent {
  readonly from: number;
  readonly to: number;
}
