// Run by Deno, beside Pyodide's files. Turns sources.zip into compiled.zip.

import { loadPyodide } from "./pyodide.mjs";

// Docstrings and the columns of tracebacks would make each download half as large again.
const env = { PYTHONNODEBUGRANGES: "1" };
const pyodide = await loadPyodide({ indexURL: import.meta.dirname, env });
pyodide.FS.writeFile("sources.zip", Deno.readFileSync("sources.zip"));
pyodide.runPython(`
import ast, importlib.util, marshal, zipfile

def without_docstrings(node):
    if ast.get_docstring(node, clean=False):
        node.body[0].value.value = "."
    for inner in node.body:
        if isinstance(inner, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
            without_docstrings(inner)
    return node

# With no source beside it, Python reads no more of a header than its first four bytes.
header = importlib.util.MAGIC_NUMBER + bytes(12)
with zipfile.ZipFile("sources.zip") as sources, zipfile.ZipFile("compiled.zip", "w") as compiled:
    for name in sources.namelist():
        content = sources.read(name)
        if name.endswith(".py") and "/static/" not in name:
            code = compile(without_docstrings(ast.parse(content)), name, "exec", dont_inherit=True)
            name, content = name + "c", header + marshal.dumps(code)
        compiled.writestr(name, content)
`);
Deno.writeFileSync("compiled.zip", pyodide.FS.readFile("compiled.zip"));
