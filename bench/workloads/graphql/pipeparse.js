import { importGraphql } from "./example.js";

export const grammar = async (workDir) => (await importGraphql(workDir)).graphqlWithoutLocations;
