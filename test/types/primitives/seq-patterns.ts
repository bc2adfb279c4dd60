// Every pattern of kept, ignored and nested parts. Nothing is flattened, and a tuple stays one.
import { ignore, seq } from "pipeparse";
import { and, append } from "pipeparse/combinators";
import { check } from "../support.js";

const _ = ignore("-");
const n = seq("x", _, "y");
type N = ["x", "y"];

check(seq("a")).yields<["a"]>(true);
check(seq(_)).yields<[]>(true);
check(seq(n)).yields<[N]>(true);

check(seq("a", "b")).yields<["a", "b"]>(true);
check(seq("a", _)).yields<["a"]>(true);
check(seq("a", n)).yields<["a", N]>(true);
check(seq(_, "b")).yields<["b"]>(true);
check(seq(_, _)).yields<[]>(true);
check(seq(_, n)).yields<[N]>(true);
check(seq(n, "b")).yields<[N, "b"]>(true);
check(seq(n, _)).yields<[N]>(true);
check(seq(n, n)).yields<[N, N]>(true);

check(seq("a", "b", "c")).yields<["a", "b", "c"]>(true);
check(seq("a", "b", _)).yields<["a", "b"]>(true);
check(seq("a", "b", n)).yields<["a", "b", N]>(true);
check(seq("a", _, "c")).yields<["a", "c"]>(true);
check(seq("a", _, _)).yields<["a"]>(true);
check(seq("a", _, n)).yields<["a", N]>(true);
check(seq("a", n, "c")).yields<["a", N, "c"]>(true);
check(seq("a", n, _)).yields<["a", N]>(true);
check(seq("a", n, n)).yields<["a", N, N]>(true);
check(seq(_, "b", "c")).yields<["b", "c"]>(true);
check(seq(_, "b", _)).yields<["b"]>(true);
check(seq(_, "b", n)).yields<["b", N]>(true);
check(seq(_, _, "c")).yields<["c"]>(true);
check(seq(_, _, _)).yields<[]>(true);
check(seq(_, _, n)).yields<[N]>(true);
check(seq(_, n, "c")).yields<[N, "c"]>(true);
check(seq(_, n, _)).yields<[N]>(true);
check(seq(_, n, n)).yields<[N, N]>(true);
check(seq(n, "b", "c")).yields<[N, "b", "c"]>(true);
check(seq(n, "b", _)).yields<[N, "b"]>(true);
check(seq(n, "b", n)).yields<[N, "b", N]>(true);
check(seq(n, _, "c")).yields<[N, "c"]>(true);
check(seq(n, _, _)).yields<[N]>(true);
check(seq(n, _, n)).yields<[N, N]>(true);
check(seq(n, n, "c")).yields<[N, N, "c"]>(true);
check(seq(n, n, _)).yields<[N, N]>(true);
check(seq(n, n, n)).yields<[N, N, N]>(true);

check(seq("a", "b", "c", "d")).yields<["a", "b", "c", "d"]>(true);
check(seq("a", "b", "c", _)).yields<["a", "b", "c"]>(true);
check(seq("a", "b", "c", n)).yields<["a", "b", "c", N]>(true);
check(seq("a", "b", _, "d")).yields<["a", "b", "d"]>(true);
check(seq("a", "b", _, _)).yields<["a", "b"]>(true);
check(seq("a", "b", _, n)).yields<["a", "b", N]>(true);
check(seq("a", "b", n, "d")).yields<["a", "b", N, "d"]>(true);
check(seq("a", "b", n, _)).yields<["a", "b", N]>(true);
check(seq("a", "b", n, n)).yields<["a", "b", N, N]>(true);
check(seq("a", _, "c", "d")).yields<["a", "c", "d"]>(true);
check(seq("a", _, "c", _)).yields<["a", "c"]>(true);
check(seq("a", _, "c", n)).yields<["a", "c", N]>(true);
check(seq("a", _, _, "d")).yields<["a", "d"]>(true);
check(seq("a", _, _, _)).yields<["a"]>(true);
check(seq("a", _, _, n)).yields<["a", N]>(true);
check(seq("a", _, n, "d")).yields<["a", N, "d"]>(true);
check(seq("a", _, n, _)).yields<["a", N]>(true);
check(seq("a", _, n, n)).yields<["a", N, N]>(true);
check(seq("a", n, "c", "d")).yields<["a", N, "c", "d"]>(true);
check(seq("a", n, "c", _)).yields<["a", N, "c"]>(true);
check(seq("a", n, "c", n)).yields<["a", N, "c", N]>(true);
check(seq("a", n, _, "d")).yields<["a", N, "d"]>(true);
check(seq("a", n, _, _)).yields<["a", N]>(true);
check(seq("a", n, _, n)).yields<["a", N, N]>(true);
check(seq("a", n, n, "d")).yields<["a", N, N, "d"]>(true);
check(seq("a", n, n, _)).yields<["a", N, N]>(true);
check(seq("a", n, n, n)).yields<["a", N, N, N]>(true);
check(seq(_, "b", "c", "d")).yields<["b", "c", "d"]>(true);
check(seq(_, "b", "c", _)).yields<["b", "c"]>(true);
check(seq(_, "b", "c", n)).yields<["b", "c", N]>(true);
check(seq(_, "b", _, "d")).yields<["b", "d"]>(true);
check(seq(_, "b", _, _)).yields<["b"]>(true);
check(seq(_, "b", _, n)).yields<["b", N]>(true);
check(seq(_, "b", n, "d")).yields<["b", N, "d"]>(true);
check(seq(_, "b", n, _)).yields<["b", N]>(true);
check(seq(_, "b", n, n)).yields<["b", N, N]>(true);
check(seq(_, _, "c", "d")).yields<["c", "d"]>(true);
check(seq(_, _, "c", _)).yields<["c"]>(true);
check(seq(_, _, "c", n)).yields<["c", N]>(true);
check(seq(_, _, _, "d")).yields<["d"]>(true);
check(seq(_, _, _, _)).yields<[]>(true);
check(seq(_, _, _, n)).yields<[N]>(true);
check(seq(_, _, n, "d")).yields<[N, "d"]>(true);
check(seq(_, _, n, _)).yields<[N]>(true);
check(seq(_, _, n, n)).yields<[N, N]>(true);
check(seq(_, n, "c", "d")).yields<[N, "c", "d"]>(true);
check(seq(_, n, "c", _)).yields<[N, "c"]>(true);
check(seq(_, n, "c", n)).yields<[N, "c", N]>(true);
check(seq(_, n, _, "d")).yields<[N, "d"]>(true);
check(seq(_, n, _, _)).yields<[N]>(true);
check(seq(_, n, _, n)).yields<[N, N]>(true);
check(seq(_, n, n, "d")).yields<[N, N, "d"]>(true);
check(seq(_, n, n, _)).yields<[N, N]>(true);
check(seq(_, n, n, n)).yields<[N, N, N]>(true);
check(seq(n, "b", "c", "d")).yields<[N, "b", "c", "d"]>(true);
check(seq(n, "b", "c", _)).yields<[N, "b", "c"]>(true);
check(seq(n, "b", "c", n)).yields<[N, "b", "c", N]>(true);
check(seq(n, "b", _, "d")).yields<[N, "b", "d"]>(true);
check(seq(n, "b", _, _)).yields<[N, "b"]>(true);
check(seq(n, "b", _, n)).yields<[N, "b", N]>(true);
check(seq(n, "b", n, "d")).yields<[N, "b", N, "d"]>(true);
check(seq(n, "b", n, _)).yields<[N, "b", N]>(true);
check(seq(n, "b", n, n)).yields<[N, "b", N, N]>(true);
check(seq(n, _, "c", "d")).yields<[N, "c", "d"]>(true);
check(seq(n, _, "c", _)).yields<[N, "c"]>(true);
check(seq(n, _, "c", n)).yields<[N, "c", N]>(true);
check(seq(n, _, _, "d")).yields<[N, "d"]>(true);
check(seq(n, _, _, _)).yields<[N]>(true);
check(seq(n, _, _, n)).yields<[N, N]>(true);
check(seq(n, _, n, "d")).yields<[N, N, "d"]>(true);
check(seq(n, _, n, _)).yields<[N, N]>(true);
check(seq(n, _, n, n)).yields<[N, N, N]>(true);
check(seq(n, n, "c", "d")).yields<[N, N, "c", "d"]>(true);
check(seq(n, n, "c", _)).yields<[N, N, "c"]>(true);
check(seq(n, n, "c", n)).yields<[N, N, "c", N]>(true);
check(seq(n, n, _, "d")).yields<[N, N, "d"]>(true);
check(seq(n, n, _, _)).yields<[N, N]>(true);
check(seq(n, n, _, n)).yields<[N, N, N]>(true);
check(seq(n, n, n, "d")).yields<[N, N, N, "d"]>(true);
check(seq(n, n, n, _)).yields<[N, N, N]>(true);
check(seq(n, n, n, n)).yields<[N, N, N, N]>(true);

check(n.pipe(and())).yields<[N]>(true);
check(n.pipe(and("a"))).yields<[N, "a"]>(true);
check(n.pipe(and(_))).yields<[N]>(true);
check(n.pipe(and(n))).yields<[N, N]>(true);
check(n.pipe(and("a", "b"))).yields<[N, "a", "b"]>(true);
check(n.pipe(and("a", _))).yields<[N, "a"]>(true);
check(n.pipe(and("a", n))).yields<[N, "a", N]>(true);
check(n.pipe(and(_, "b"))).yields<[N, "b"]>(true);
check(n.pipe(and(_, _))).yields<[N]>(true);
check(n.pipe(and(_, n))).yields<[N, N]>(true);
check(n.pipe(and(n, "b"))).yields<[N, N, "b"]>(true);
check(n.pipe(and(n, _))).yields<[N, N]>(true);
check(n.pipe(and(n, n))).yields<[N, N, N]>(true);

check(n.pipe(append())).yields<["x", "y"]>(true);
check(n.pipe(append("a"))).yields<["x", "y", "a"]>(true);
check(n.pipe(append(_))).yields<["x", "y"]>(true);
check(n.pipe(append(n))).yields<["x", "y", N]>(true);
check(n.pipe(append("a", "b"))).yields<["x", "y", "a", "b"]>(true);
check(n.pipe(append("a", _))).yields<["x", "y", "a"]>(true);
check(n.pipe(append("a", n))).yields<["x", "y", "a", N]>(true);
check(n.pipe(append(_, "b"))).yields<["x", "y", "b"]>(true);
check(n.pipe(append(_, _))).yields<["x", "y"]>(true);
check(n.pipe(append(_, n))).yields<["x", "y", N]>(true);
check(n.pipe(append(n, "b"))).yields<["x", "y", N, "b"]>(true);
check(n.pipe(append(n, _))).yields<["x", "y", N]>(true);
check(n.pipe(append(n, n))).yields<["x", "y", N, N]>(true);

// prettier-ignore
check(seq(
  "0", "1", "2", "3", "4", "5", "6", "7", "8", "9",
  "10", "11", "12", "13", "14", "15", "16", "17", "18", "19",
  "20", "21", "22", "23", "24", "25", "26", "27", "28", "29",
  "30", "31", "32", "33", "34", "35", "36", "37", "38", "39",
  "40", "41", "42", "43", "44", "45", "46", "47", "48", "49",
)).yields<[
  "0", "1", "2", "3", "4", "5", "6", "7", "8", "9",
  "10", "11", "12", "13", "14", "15", "16", "17", "18", "19",
  "20", "21", "22", "23", "24", "25", "26", "27", "28", "29",
  "30", "31", "32", "33", "34", "35", "36", "37", "38", "39",
  "40", "41", "42", "43", "44", "45", "46", "47", "48", "49",
]>(true);

// prettier-ignore
check(seq(
  _, "1", _, "3", _, "5", _, "7", _, "9",
  _, "11", _, "13", _, "15", _, "17", _, "19",
  _, "21", _, "23", _, "25", _, "27", _, "29",
  _, "31", _, "33", _, "35", _, "37", _, "39",
  _, "41", _, "43", _, "45", _, "47", _, "49",
)).yields<[
  "1", "3", "5", "7", "9",
  "11", "13", "15", "17", "19",
  "21", "23", "25", "27", "29",
  "31", "33", "35", "37", "39",
  "41", "43", "45", "47", "49",
]>(true);
