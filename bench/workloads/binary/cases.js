import { generate, RECORD_SIZE } from "./generate.js";

export const expected = () => generate().records;

const { bytes, records } = generate(3);

export const valid = [
  [bytes, records],
  [bytes.subarray(RECORD_SIZE, 2 * RECORD_SIZE), [records[1]]],
  [bytes.subarray(0, 0), []],
];

export const invalid = [bytes.subarray(0, 1), bytes.subarray(0, 2 * RECORD_SIZE - 1)];
