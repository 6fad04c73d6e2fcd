// Written by `methodic build`. Do not edit.
// A draft as the fragment of a link, which browsers send to no server.
// It holds only the changed lines and their neighbours, so it is short and outlives other revisions.

import { isText } from "./draft.mjs";
import { fromBase64, toBase64 } from "./files.mjs";
import { applied, hunks, linesOf } from "./lines.mjs";

export const SHARED = "#draft=";

const MOST_BYTES = 8_000_000;
const DAMAGED = "The link is damaged, or was cut short. Ask for it again, or for the file.";

export async function fragmentOf(draft) {
  const files = [...draft.changes].map(([path, { old, new: now }]) => {
    if (!isText(old) || !isText(now)) return { path, whole: now };
    const lines = linesOf(old);
    const around = (own) => [lines[own.at - 1] ?? null, lines[own.at + own.old.length] ?? null];
    return { path, hunks: hunks(old, now).map((own) => ({ ...own, around: around(own) })) };
  });
  const text = JSON.stringify({ format: 1, method: draft.method, path: draft.path, files });
  const squeezed = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const letters = toBase64(new Uint8Array(await new Response(squeezed).arrayBuffer()));
  return SHARED + letters.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The `method`, `path` and `files` of a link. Anyone may have written it. */
export async function sharedIn(fragment) {
  const shared = await unpacked(fragment.slice(SHARED.length)).catch(() => null);
  const isLines = (lines) => Array.isArray(lines) && lines.every(isText);
  const isHunk = (own) =>
    Number.isInteger(own?.at) && isLines(own.old) && isLines(own.new) && Array.isArray(own.around);
  const isFile = (own) =>
    isPath(own?.path) &&
    (Array.isArray(own.hunks)
      ? own.hunks.every(isHunk)
      : own.whole === null || isText(own.whole) || isText(own.whole?.base64));
  const isSound =
    shared?.format === 1 &&
    (shared.method === null || isText(shared.method)) &&
    isPath(shared.path) &&
    Array.isArray(shared.files) &&
    shared.files.every(isFile);
  if (!isSound) throw new Error(DAMAGED);
  return shared;
}

export function takeUp(draft, shared) {
  for (const { path, whole, hunks } of shared.files) {
    const file = hunks ? patched(draft.base.get(path), hunks) : whole;
    if (file === undefined)
      throw new Error(
        `The link changes lines of ${path} that the method no longer has. It has been revised ` +
          "since, perhaps by this very draft. Ask for a new link, or for the file.",
      );
    draft.put(path, file);
  }
  if (!isText(draft.files.get(draft.path))) throw new Error(DAMAGED);
}

/** Undefined unless each hunk fits in its old place, or else in exactly one other. */
function patched(text, changes) {
  if (!isText(text)) return undefined;
  const lines = linesOf(text);
  const placed = [];
  let free = 0;
  for (const own of changes) {
    const wanted = [own.around[0], ...own.old, own.around[1]];
    const fits = (at) => wanted.every((line, n) => line === (lines[at - 1 + n] ?? null));
    const places = fits(own.at) ? [own.at] : [...lines.keys(), lines.length].filter(fits);
    if (places.length !== 1 || places[0] < free) return undefined;
    placed.push({ ...own, at: places[0] });
    free = places[0] + own.old.length;
  }
  return applied(text, placed);
}

function isPath(path) {
  const isName = (name) => /^[^.\\:\0-\x1f][^\\:\0-\x1f]*$/.test(name);
  return isText(path) && path.split("/").every(isName);
}

async function unpacked(letters) {
  const bytes = fromBase64(letters.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const limit = new TransformStream({
    transform(chunk, output) {
      if ((size += chunk.length) > MOST_BYTES) throw new Error("too large");
      output.enqueue(chunk);
    },
  });
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream.pipeThrough(limit)).json();
}

// methodic checksum 80aab354661bde4f
