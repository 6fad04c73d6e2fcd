// ---- Columns with two keys that are numbers ----

/** `cells` has a line for each point of the first key. It is read along the second key first. */
function grid(name, down, across, cells) {
  const [downward, along] = [down, across].map((own) =>
    axis(`the ${own.key} of ${name}`, own, own.points),
  );
  const cell = (line, place) => {
    if (cells[line][place] !== null) return cells[line][place];
    const keys = `${figure(down.points[line])}, ${figure(across.points[place])}`;
    throw new Fault(`${name} has no value for ${keys}`);
  };
  return (first, second) => downward(first, (line) => along(second, (place) => cell(line, place)));
}
