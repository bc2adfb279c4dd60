import { createRandom } from "../../harness/random.js";

const WORDS =
  "the of river stone market yellow between morning station letter quickly garden".split(" ");
const RARE_WORDS = [
  "naïve",
  "東京",
  "Привет",
  "🙂",
  '"quoted"',
  "line\nbreak",
  "C:\\temp",
  "\u0007",
];

/** Three kinds of document: dense numbers, indented records, and prose with escapes. */
export function generate() {
  const { between, chance, fraction, list, pick } = createRandom(0x9e3779b9);
  const words = (count, rare = 0) =>
    list(count, () => pick(chance(rare) ? RARE_WORDS : WORDS)).join(" ");

  const shapes = list(60, (id) => ({
    id,
    type: "Polygon",
    points: list(between(100, 300), () => [fraction() * 360 - 180, fraction() * 180 - 90]),
  }));
  const orders = list(900, (index) => ({
    id: 100_000 + index,
    paid: chance(0.7),
    coupon: chance(0.2) ? words(1) : null,
    customer: { name: words(2), city: words(1), visits: between(0, 400) },
    lines: list(between(1, 5), () => ({
      sku: `${pick(WORDS)}-${between(1, 9999)}`,
      quantity: between(1, 12),
      price: between(50, 99_999) / 100,
      tags: list(between(0, 2), () => pick(WORDS)),
    })),
  }));
  const posts = list(1200, () => ({
    author: words(2),
    url: `https://example.com/${pick(WORDS)}/${between(1, 1e9)}`,
    title: words(between(3, 8), 0.02),
    body: words(between(10, 70), 0.03),
    likes: between(0, 5000),
    replyTo: chance(0.3) ? between(1, 1e12) : null,
  }));
  return [
    { name: "numbers", data: JSON.stringify(shapes) },
    { name: "records", data: JSON.stringify(orders, null, 2) },
    { name: "prose", data: JSON.stringify(posts, null, 1) },
  ];
}
