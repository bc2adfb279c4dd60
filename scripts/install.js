// Usage: node scripts/install.js [FOLDER...]
import { ensureInstalled } from "./dependencies.js";

const folders = process.argv.slice(2);
for (const folder of folders.length > 0 ? folders : ["."]) ensureInstalled(folder);
