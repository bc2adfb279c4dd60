export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function summarize(samples) {
  return { median: median(samples), min: Math.min(...samples), max: Math.max(...samples), samples };
}

/** Turns rounds of `{ key: number }` into `{ key: summary }`. */
export function summarizeEach(rounds) {
  return Object.fromEntries(
    Object.keys(rounds[0]).map((key) => [key, summarize(rounds.map((round) => round[key]))]),
  );
}
