// CodeMirror, from the site's runtime.

export * from "../assets/methodic-runtime/codemirror/index.mjs";
