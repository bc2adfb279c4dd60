const WORDS = `account archive billing cache client config core delivery event gateway image
index invoice ledger media metrics order parser profile queue report router search session storage
stream theme token upload widget`.split(/\s/);

/** Makers of the text that the generated inputs are filled with. */
export function createWriter({ between, chance, list, pick }) {
  const word = () => pick(WORDS);
  return {
    word,
    sentence: (count) =>
      list(count, () => (chance(0.02) ? pick(["café", "東京", "naïve"]) : word())).join(" "),
    hex: (length) => list(length, () => between(0, 15).toString(16)).join(""),
  };
}
