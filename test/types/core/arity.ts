// Each step takes only the value of the one before, so an overload that skips or swaps one fails.
import { pipe, succeed, type Operator, type Parser } from "pipeparse";
import { map } from "pipeparse/combinators";
import { check } from "../support.js";

declare const start: Parser<0>;
declare const s1: Operator<0, 1>;
declare const s2: Operator<1, 2>;
declare const s3: Operator<2, 3>;
declare const s4: Operator<3, 4>;
declare const s5: Operator<4, 5>;
declare const s6: Operator<5, 6>;
declare const s7: Operator<6, 7>;
declare const s8: Operator<7, 8>;
declare const s9: Operator<8, 9>;
declare const s10: Operator<9, 10>;
declare const s11: Operator<10, 11>;
declare const s12: Operator<11, 12>;
declare const s13: Operator<12, 13>;
declare const s14: Operator<13, 14>;
declare const s15: Operator<14, 15>;
declare const s16: Operator<15, 16>;
declare const s17: Operator<16, 17>;
declare const s18: Operator<17, 18>;
declare const s19: Operator<18, 19>;
declare const s20: Operator<19, 20>;
declare const s21: Operator<20, 21>;

check(start.pipe()).yields<0>(true);
check(start.pipe(s1)).yields<1>(true);
check(start.pipe(s1, s2)).yields<2>(true);
check(start.pipe(s1, s2, s3)).yields<3>(true);
check(start.pipe(s1, s2, s3, s4)).yields<4>(true);
check(start.pipe(s1, s2, s3, s4, s5)).yields<5>(true);
check(start.pipe(s1, s2, s3, s4, s5, s6)).yields<6>(true);
check(start.pipe(s1, s2, s3, s4, s5, s6, s7)).yields<7>(true);
check(start.pipe(s1, s2, s3, s4, s5, s6, s7, s8)).yields<8>(true);
check(start.pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9)).yields<9>(true);
check(start.pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10)).yields<10>(true);
check(start.pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11)).yields<11>(true);
check(start.pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12)).yields<12>(true);
check(start.pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13)).yields<13>(true);
check(start.pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14)).yields<14>(true);
// prettier-ignore
check(start.pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15)).yields<15>(true);
// prettier-ignore
check(start.pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16)).yields<16>(true);
// prettier-ignore
check(start.pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17)).yields<17>(true);
// prettier-ignore
check(start.pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18)).yields<18>(true);
// prettier-ignore
check(start.pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19)).yields<19>(true);
// prettier-ignore
check(start.pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20)).yields<20>(true);

check(pipe()(start)).yields<0>(true);
check(pipe(s1)(start)).yields<1>(true);
check(pipe(s1, s2)(start)).yields<2>(true);
check(pipe(s1, s2, s3)(start)).yields<3>(true);
check(pipe(s1, s2, s3, s4)(start)).yields<4>(true);
check(pipe(s1, s2, s3, s4, s5)(start)).yields<5>(true);
check(pipe(s1, s2, s3, s4, s5, s6)(start)).yields<6>(true);
check(pipe(s1, s2, s3, s4, s5, s6, s7)(start)).yields<7>(true);
check(pipe(s1, s2, s3, s4, s5, s6, s7, s8)(start)).yields<8>(true);
check(pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9)(start)).yields<9>(true);
check(pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10)(start)).yields<10>(true);
check(pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11)(start)).yields<11>(true);
check(pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12)(start)).yields<12>(true);
check(pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13)(start)).yields<13>(true);
check(pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14)(start)).yields<14>(true);
// prettier-ignore
check(pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15)(start)).yields<15>(true);
// prettier-ignore
check(pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16)(start)).yields<16>(true);
// prettier-ignore
check(pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17)(start)).yields<17>(true);
// prettier-ignore
check(pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18)(start)).yields<18>(true);
// prettier-ignore
check(pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19)(start)).yields<19>(true);
// prettier-ignore
check(pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20)(start)).yields<20>(true);

// @ts-expect-error: a wrong first step
start.pipe(s2, s3, s4);
// @ts-expect-error: a wrong middle step
start.pipe(s1, s3, s4);
// @ts-expect-error: a wrong last step
start.pipe(s1, s2, s4);
// prettier-ignore
// @ts-expect-error: a wrong 20th step
start.pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s21);
// prettier-ignore
// @ts-expect-error: a 21st step
start.pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21);

// @ts-expect-error: a wrong first step
pipe(s2, s3, s4)(start);
// @ts-expect-error: a wrong middle step
pipe(s1, s3, s4);
// @ts-expect-error: a wrong last step
pipe(s1, s2, s4);
// @ts-expect-error: a wrong 20th step
pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s21);
// prettier-ignore
// @ts-expect-error: a 21st step
pipe(s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21);

// The last of twenty lambdas still needs no annotation.
const counted = succeed({ n0: 0 }).pipe(
  map((x) => ({ n1: x.n0 })),
  map((x) => ({ n2: x.n1 })),
  map((x) => ({ n3: x.n2 })),
  map((x) => ({ n4: x.n3 })),
  map((x) => ({ n5: x.n4 })),
  map((x) => ({ n6: x.n5 })),
  map((x) => ({ n7: x.n6 })),
  map((x) => ({ n8: x.n7 })),
  map((x) => ({ n9: x.n8 })),
  map((x) => ({ n10: x.n9 })),
  map((x) => ({ n11: x.n10 })),
  map((x) => ({ n12: x.n11 })),
  map((x) => ({ n13: x.n12 })),
  map((x) => ({ n14: x.n13 })),
  map((x) => ({ n15: x.n14 })),
  map((x) => ({ n16: x.n15 })),
  map((x) => ({ n17: x.n16 })),
  map((x) => ({ n18: x.n17 })),
  map((x) => ({ n19: x.n18 })),
  map((x) => ({ n20: x.n19 })),
);
check(counted).yields<{ n20: 0 }, unknown>(true);
