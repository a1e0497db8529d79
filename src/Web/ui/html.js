import htm from "htm";
import { h } from "preact";

/** Builds views. Whatever is interpolated stays text, so a user's label can never become markup. */
export const html = htm.bind(h);

/** @typedef {import("preact").ComponentChildren} Children */
