import { demand } from "./errors.js";

export function demandFunction(value: unknown, caller: string): void {
  demand(typeof value === "function", caller + " needs a function");
}

export function demandString(value: unknown, caller: string): asserts value is string {
  demand(typeof value === "string", caller + " needs a string");
}
