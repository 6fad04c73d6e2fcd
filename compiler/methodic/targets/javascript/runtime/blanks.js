// ---- Blanks, which are null ----

/** A row that the case lacks is blank too. */
function isBlank(key) {
  if (current.stopped.has(key)) throw new Stopped();
  return (current.values.get(key) ?? null) === null;
}
