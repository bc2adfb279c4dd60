// What reuse gives: many errors, a long item in small chunks, and a document that is edited.
import { saveInputs } from "../harness/inputs.js";
import { bothEngines, readName, selectWithTwins } from "../harness/names.js";
import { bundleExample } from "../harness/prepare.js";
import { figure, printTable } from "../harness/report.js";
import { collect } from "../harness/rounds.js";
import { runJob } from "../harness/spawn.js";
import { json } from "../workloads/json/index.js";

/** A column of one figure, or of the ratio of two. */
const ms = (key) => (figures) => figure(figures[key].median);
const ratio = (key, base) => (figures) => `${figure(figures[key].median / figures[base].median)}×`;
const share = (key, base) => (figures) =>
  `1/${Math.round(figures[base].median / figures[key].median)}`;

/** Runs a job for each case on each engine, and prints its tables. */
function measure({ measurement, job, example, cases = { "": {} }, flags = [], tables }, options) {
  const engines = selectWithTwins(bothEngines(), options).filter((name) => !readName(name).ref);
  if (engines.length === 0) return [];
  bundleExample(example, options.sites.own);
  const requests = new Map(
    Object.entries(cases).flatMap(([name, request]) =>
      engines.map((contender) => [
        name ? `${name}, ${contender}` : contender,
        { ...request, contender },
      ]),
    ),
  );
  const entries = collect([...requests.keys()], options, {
    measure: (name, given) => runJob(job, requests.get(name), options, [...given, ...flags]),
  });
  for (const { id, title, columns } of tables) {
    printTable({ id, title, headings: Object.keys(columns) }, entries, ({ figures }) =>
      Object.values(columns).map((cell) => cell(figures)),
    );
  }
  return [{ measurement, title: tables[0].title, unit: "ms", entries }];
}

export function measureRecovery(options) {
  const table = {
    id: "recovery",
    title: "100 errors in 1.5 MB of script, and 500 in a list of 100,000 items: ms",
    columns: {
      Clean: ms("clean"),
      "With errors": ms("broken"),
      Ratio: ratio("broken", "clean"),
      "Ten times as much": ratio("large", "broken"),
      "The same, clean": ratio("largeClean", "clean"),
    },
  };
  const cases = { script: { name: "script" }, list: { name: "list" } };
  const plan = { measurement: "recovery", job: "recovery", example: "script", cases };
  return measure({ ...plan, tables: [table] }, options);
}

export function measureFeed(options) {
  const table = {
    id: "feed",
    title: "A Redis array of 100,000 strings: ms",
    columns: { Whole: ms("whole"), "In chunks of 1 KB": ms("fed"), Ratio: ratio("fed", "whole") },
  };
  return measure({ measurement: "feed", job: "feed", example: "resp", tables: [table] }, options);
}

const schemaTable = {
  id: "documents schema",
  title: "A document of GitHub's GraphQL schema: ms",
  columns: {
    Parse: ms("parse"),
    Open: ms("open"),
    "Edit, errors and a screen": ms("edit"),
    "Of a parse": share("edit", "parse"),
    Completion: ms("complete"),
    "Of one": share("complete", "parse"),
  },
};

const jsonTables = [
  {
    id: "documents open",
    title: "Opening a document of JSON: ms, and bytes held for each character",
    columns: {
      Open: ms("open"),
      Lezer: ms("lezerOpen"),
      Ratio: ratio("open", "lezerOpen"),
      Memory: ms("memory"),
      "After 10,000 edits": ms("memoryLater"),
    },
  },
  {
    id: "documents edit",
    title: "An edit of a document of JSON: ms",
    columns: {
      Edit: ms("edit"),
      "Lezer, joined": ms("lezerJoined"),
      "Lezer, chunked": ms("lezerChunked"),
      "At ten times the size": ratio("largeEdit", "edit"),
    },
  },
];

export function measureDocuments(options) {
  const measurement = "documents";
  const cases = Object.fromEntries(
    saveInputs(json, options).map((input) => [input.name, { input }]),
  );
  const schema = { job: "schema-document", example: "graphql", tables: [schemaTable] };
  const lezer = {
    job: "json-document",
    example: "json",
    cases,
    flags: ["--expose-gc"],
    tables: jsonTables,
  };
  return [schema, lezer].flatMap((plan) => measure({ measurement, ...plan }, options));
}
