// Run by Deno, beside Pyodide's files. Turns sources.zip into compiled.zip.

import { loadPyodide } from "./pyodide.mjs";

const pyodide = await loadPyodide({ indexURL: import.meta.dirname });
pyodide.FS.writeFile("sources.zip", Deno.readFileSync("sources.zip"));
pyodide.runPython(`
import importlib.util, marshal, zipfile

# With no source beside it, Python reads no more of a header than its first four bytes.
header = importlib.util.MAGIC_NUMBER + bytes(12)
with zipfile.ZipFile("sources.zip") as sources, zipfile.ZipFile("compiled.zip", "w") as compiled:
    for name in sources.namelist():
        content = sources.read(name)
        if name.endswith(".py") and "/static/" not in name:
            code = compile(content, name, "exec", dont_inherit=True)
            name, content = name + "c", header + marshal.dumps(code)
        compiled.writestr(name, content)
`);
Deno.writeFileSync("compiled.zip", pyodide.FS.readFile("compiled.zip"));
