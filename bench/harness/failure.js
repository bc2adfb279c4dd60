/** What a contender returns for bad input, where its library reports failure without throwing. */
export class Failure {
  constructor(detail) {
    this.detail = detail;
  }
}

/** Runs a contender and gives its value or a `Failure`, however it reports one. */
export function attempt(parse, input) {
  try {
    return parse(input);
  } catch (error) {
    return new Failure(error);
  }
}
