// Written by `methodic build`. Do not edit.
// Starts the editor, or says what it lacks.

import { element } from "./elements.mjs";
import { RUNTIME } from "./site.mjs";

function sayInstead(...paragraphs) {
  document.getElementById("editor").hidden = true;
  document.getElementById("opening").hidden = false;
  document.getElementById("obstacle").replaceChildren(...paragraphs);
}

const isThere = await fetch(new URL("codemirror/index.mjs", RUNTIME), { method: "HEAD" }).then(
  (reply) => reply.ok,
  () => false,
);
if (isThere) {
  try {
    const { App } = await import("./app.mjs");
    await new App().start();
  } catch (error) {
    sayInstead(element("p", { role: "alert" }, `The editor could not start. ${error.message}`));
  }
} else {
  sayInstead(
    element("p", { role: "alert" }, "This site was built without the editor's runtime."),
    element("p", {}, "To add it, whoever keeps the site runs this in the project's folder:"),
    element("pre", {}, "methodic runtime"),
    element("p", {}, "Then publish the site again, or under methodic serve reload this page."),
  );
}

// methodic checksum b632a71659c38e42
