// Write your own grammar here.
import { integer } from "pipeparse";
import { named, sepBy } from "pipeparse/combinators";

const number = integer().pipe(named("Number"));

export default number.pipe(sepBy(","), named("List"));
