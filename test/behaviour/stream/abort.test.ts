import { integer } from "pipeparse";
import { skip } from "pipeparse/combinators";
import { parseStream, parseTransform } from "pipeparse/stream";

const entry = integer().pipe(skip(";"));

/** A signal as older hosts have it: it has a `reason` only if it is given one here. */
function oldSignal(fields = {}) {
  const signal = Object.assign(new EventTarget(), { aborted: false });
  const abort = () =>
    Object.assign(signal, { aborted: true }, fields).dispatchEvent(new Event("abort"));
  return { signal, abort };
}

describe.each([
  ["parseStream", (signal) => parseStream(entry, new ReadableStream(), { signal }).next()],
  ["parseTransform", (signal) => parseTransform(entry, { signal }).readable.getReader().read()],
])("%s", (_, read) => {
  test.each(["before the start", "during a read"])(
    "an abort %s with no reason is an AbortError",
    async (when) => {
      const { signal, abort } = oldSignal();
      if (when === "before the start") abort();
      const pending = read(signal);
      if (when === "during a read") abort();
      await expect(pending).rejects.toBeInstanceOf(DOMException);
      await expect(pending).rejects.toHaveProperty("name", "AbortError");
    },
  );

  test.each([null, 0, ""])("a reason of %p is kept", async (reason) => {
    const { signal, abort } = oldSignal({ reason });
    abort();
    await expect(read(signal)).rejects.toBe(reason);
  });
});
