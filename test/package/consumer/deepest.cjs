/** The greatest depth that passes a test, which may be asynchronous. */
exports.deepest = async function deepest(parses) {
  let [good, bad] = [0, 2048];
  while (await parses(bad)) [good, bad] = [bad, 2 * bad];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (await parses(middle)) good = middle;
    else bad = middle;
  }
  return good;
};
