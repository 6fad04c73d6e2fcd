// Written by `methodic build`. Do not edit.
// CodeMirror, from the site's runtime.

export * from "../assets/methodic-runtime/codemirror/index.mjs";

// methodic checksum aa4a081443bcd928
