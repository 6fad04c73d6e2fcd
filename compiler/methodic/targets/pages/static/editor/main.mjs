// Starts the editor, or says what it lacks.

import { button, element, quoting, sentence } from "./elements.mjs";
import { post, TOKEN } from "./serve_backend.mjs";
import { RUNTIME } from "./site.mjs";

function sayInstead(...paragraphs) {
  document.getElementById("editor").hidden = true;
  document.getElementById("opening").hidden = false;
  document.getElementById("obstacle").replaceChildren(...paragraphs);
}

const alerting = (words) => element("p", { role: "alert" }, quoting(sentence(words)));

async function startEditor() {
  try {
    const { App } = await import("./app.mjs");
    await new App().start();
  } catch (error) {
    sayInstead(alerting(`The editor could not start. ${error.message}`));
  }
}

function offerFetching(words) {
  const fetchIt = () => {
    sayInstead(alerting("Fetching CodeMirror…"));
    post("codemirror", {}).then(startEditor, (error) => offerFetching(error.message));
  };
  sayInstead(alerting(words), button("Fetch it and start", fetchIt, { class: "primary" }));
}

const isThere = await fetch(new URL("codemirror/index.mjs", RUNTIME), { method: "HEAD" }).then(
  (reply) => reply.ok,
  () => false,
);
if (isThere) {
  await startEditor();
} else if (TOKEN) {
  offerFetching("The editor needs CodeMirror, a small download from npm. It is fetched only once.");
} else {
  sayInstead(
    alerting("This site was built without the editor's runtime."),
    element("p", {}, "To add it, whoever keeps the site runs this in the project's folder:"),
    element("pre", {}, "methodic runtime"),
    element("p", {}, "Then build and publish the site again."),
  );
}
