// ---- Dates, which are held as text like 2024-03-01 ----

READERS.date = {
  wanted: () => "a date like 2024-03-01",
  read(value) {
    if (typeof value !== "string") return undefined;
    const date = /^(\d{4}-\d\d-\d\d)([ T]00:00(:00(\.0+)?)?)?$/.exec(value.trim())?.[1];
    // JavaScript takes 30 February for a day in March.
    return dayNumber(date) >= 1 && new Date(date).toISOString().startsWith(date) ? date : undefined;
  },
};

/** Counts from 1 January of the year 1, as Python does. */
function dayNumber(date) {
  return Date.parse(date) / 86400000 + 719163;
}
