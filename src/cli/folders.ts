import { readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { messageOf } from "../format/message-of.js";
import { decode } from "../index.js";
import type { Workspace } from "../lsp/index.js";

const isLeftOut = (folder: string): boolean => folder === "node_modules" || folder.startsWith(".");

const leadsToFile = (link: string): Promise<boolean> =>
  stat(link).then(
    (target) => target.isFile(),
    () => false,
  );

/** The files on disk that have one of some extensions. Links to folders are not followed, since they may form a cycle. */
export function filesOnDisk(extensions: string[], warn: (message: string) => void): Workspace {
  const endings = extensions.map((each) => each.replace(/^\*?\.?/, "."));
  return {
    async list(folderUri) {
      const uris: string[] = [];
      const folders = [fileURLToPath(folderUri)];
      for (const folder of folders) {
        const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
          warn(`cannot list ${folder}: ${messageOf(error)}`);
          return [];
        });
        for (const entry of entries) {
          const path = join(folder, entry.name);
          if (entry.isDirectory()) {
            if (!isLeftOut(entry.name)) folders.push(path);
          } else if (endings.some((ending) => entry.name.endsWith(ending))) {
            if (entry.isFile() || (await leadsToFile(path))) uris.push(pathToFileURL(path).href);
          }
        }
      }
      return uris;
    },
    read: async (uri) => decode(await readFile(fileURLToPath(uri))),
  };
}
