export { log, logFile, logLine, type LogEntry } from "./line.js";
export { streamLog, type StandardStreams } from "./stream.js";
