import { parse as parseDocument } from "graphql";

export const parse = (text) => parseDocument(text, { noLocation: true });
