/** An integer is a `number` within the safe range, and a `bigint` past it. */
export type TomlValue = string | number | bigint | boolean | TomlDateTime | TomlValue[] | TomlTable;
export type TomlTable = { [key: string]: TomlValue };

export type TomlDateTimeKind = "offset-date-time" | "local-date-time" | "local-date" | "local-time";

/**
 * A date, a time or both. It keeps its parts as text, because a `Date` would lose the offset, a
 * leap second and all digits past the millisecond, and cannot be local.
 */
export class TomlDateTime {
  readonly kind: TomlDateTimeKind;
  /** `1979-05-27` */
  readonly date: string | undefined;
  /** `07:32:00`, with as many decimals as were written. */
  readonly time: string | undefined;
  /** `Z` or `-07:00` */
  readonly offset: string | undefined;

  constructor(date: string | undefined, time?: string, offset?: string) {
    if (date && time) this.kind = offset ? "offset-date-time" : "local-date-time";
    else this.kind = date ? "local-date" : "local-time";
    this.date = date;
    this.time = time;
    this.offset = offset;
  }

  /** As in RFC 3339, which is also valid TOML. */
  toString(): string {
    return [this.date, this.time].filter(Boolean).join("T") + (this.offset ?? "");
  }

  toJSON(): string {
    return this.toString();
  }
}
