import { string } from "pipeparse";
import { many } from "pipeparse/combinators";

console.log(string("a").pipe(many()).parse("aa"));
