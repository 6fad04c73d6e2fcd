"""Builds sites from specs, and reads their HTML."""

import ast
import re
import subprocess
import sys
from fractions import Fraction
from html.parser import HTMLParser
from xml.etree.ElementTree import TreeBuilder

import markdown

import specimen
from methodic.diagnostics.render import render
from methodic.formula import nodes as f
from methodic.project.outputs import DOCS, JAVASCRIPT, Output, output_of
from methodic.project.planning import planned
from methodic.targets.javascript import render as javascript
from methodic.targets.pages import render as pages
from methodic.targets.pages import site
from methodic.targets.pages.calculations import calculation_of
from methodic.targets.pages.links import Page, folder_of

# Every way in which text has been known to turn into something else.
AWKWARD = (
    'a "b" | {{ 7*7 }} {% c %} </title></td><script>ran=1</script> \\n *d* [e](f) `g` &amp; {: #h }'
)
_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
_VOID = {"meta", "link", "input", "br", "hr", "img"}


def quoted(text):
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def compiled(text, files=None):
    compilation = specimen.check(text, files)
    assert not compilation.has_errors, "\n".join(map(render, compilation.diagnostics))
    return compilation


def page(text, files=None, sheet="index"):
    """One generated page, as Markdown turns it into HTML."""
    made = pages.render(compiled(text, files), pages.Downloads())
    source = made[f"{sheet}.md"].split("\n---\n", 1)[1]
    return parsed(markdown.markdown(source, extensions=["attr_list", "fenced_code", "tables"]))


def write_site(folder, compilations):
    return _built(folder, {each.program.name: output_of(each) for each in compilations})


def write_pages(folder, compilations):
    """A site with only what its pages need, and so without the time that workbooks take."""

    def output(compilation):
        program = compilation.program
        modules, texts = javascript.render(program), pages.render(compilation, pages.Downloads())
        texts |= site.own_scripts(program, texts, modules[f"{program.name}.mjs"])
        made = {f"{DOCS}{folder_of(program.name)}/": texts, JAVASCRIPT: modules}
        files = {place + name: own[name].encode() for place, own in made.items() for name in own}
        return Output(files, site.summary_of(program, None))

    return _built(folder, {each.program.name: output(each) for each in compilations})


def copy_from_manual(name, folder):
    """Without its links, which lead to pages that are not copied."""
    text = (specimen.ROOT / DOCS / name).read_text("utf-8")
    (path := folder / DOCS / name).parent.mkdir(parents=True, exist_ok=True)
    path.write_text(re.sub(r"!?\[([^]]*)\]\([^)]*\)", r"\1", text), "utf-8")


def _built(folder, outputs):
    for path, content in planned(outputs, folder, is_whole=True).changes.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return mkdocs(folder)


def mkdocs(folder):
    """Build strictly, and give the folder of HTML."""
    command = [sys.executable, "-m", "mkdocs", "build", "--strict", "-f", "site/mkdocs.yml"]
    ran = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert ran.returncode == 0, ran.stderr
    return folder / "site" / "html"


class _Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.builder = TreeBuilder()

    def handle_starttag(self, tag, attributes):
        self.builder.start(tag, {name: value or "" for name, value in attributes})
        if tag in _VOID:
            self.builder.end(tag)

    def handle_endtag(self, tag):
        if tag not in _VOID:
            assert self.builder.end(tag).tag == tag

    def handle_data(self, data):
        self.builder.data(data)


def parsed(html):
    reader = _Reader()
    reader.feed(f"<page>{html}</page>")
    return reader.builder.close()


def words(element):
    return " ".join("".join(element.itertext()).split())


def one_line(text, name):
    """A row's formula as a table that mirrors a report has it."""
    program = compiled(text).program
    formula = calculation_of(program.row[name], Page(program, "spec"), is_mirror=True).formula
    return words(parsed(formula))


def cells(root, name):
    """The text of a row's five cells."""
    return [words(cell) for cell in root.find(f".//tr[@id='row-{name}']")]


def under(root, anchor):
    """The element that follows a heading."""
    children = list(root)
    index = next(n for n, child in enumerate(children) if child.get("id") == anchor)
    return next(child for child in children[index + 1 :] if child.tag != "p")


def lines(element):
    return [[words(cell) for cell in line] for line in element.iterfind(".//tbody/tr")]


def read_back(text):
    """The tree that Python, whose precedence is that of mathematics, reads in the text."""

    def tree(node):
        match node:
            case ast.BinOp(left, operator, right):
                return f.Binary(_OPERATORS[type(operator)], tree(left), tree(right))
            case ast.UnaryOp(ast.USub(), operand):
                return f.Negate(tree(operand))
            case ast.Call(function, arguments):
                return f.Call(function.id, tuple(map(tree, arguments)))
            case ast.Name(name):
                return f.Ref(name)
        return f.Number(Fraction(node.value))

    source = text.replace("×", "*").replace("−", "-").replace("^", "**")
    return tree(ast.parse(source, mode="eval").body)
