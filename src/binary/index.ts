export { bitSeq, bitSeqObj } from "./bits.js";
export { anyByte, byte, bytes, byteWhere } from "./bytes.js";
export { lengthPrefixed } from "./length-prefixed.js";
export { float, int, uint, type Endian, type IntegerBits } from "./numbers.js";
export { cstring, encoded } from "./strings.js";
export { restBytes, takeBytes } from "./take-bytes.js";
export { varint } from "./varint.js";
