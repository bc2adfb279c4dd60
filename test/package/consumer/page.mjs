import sample from "./sample.cjs";

// The built files, as they are: no bundler touches them.
const load = (name) => import(`/dist/${name.split("/")[1] ?? "index"}.js`);
globalThis.report = sample(load);
