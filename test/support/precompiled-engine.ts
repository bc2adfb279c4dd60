// Jest setup for the "no-eval" project: every `parse` call runs the parser's precompiled code instead.
import { useEngine } from "./engine.js";
import { precompiledForm } from "./precompiled.js";

useEngine(precompiledForm);
