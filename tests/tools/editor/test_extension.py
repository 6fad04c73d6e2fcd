"""The VS Code extension, with stand-ins for VS Code and its protocol client."""

import json
import re
import shutil
import subprocess

import pytest

from specimen import ROOT

EXTENSION = ROOT / "compiler/vscode"
MANIFEST = json.loads((EXTENSION / "package.json").read_text())
ACTIVATING = """
const Module = require("node:module");
const { folder, setting, isTrusted, fails } = JSON.parse(process.argv[2]);
const log = [], commands = {};
const vscode = {
  commands: { registerCommand: (name, run) => (commands[name] = run) },
  window: { showErrorMessage: (message) => log.push(message) },
  workspace: {
    isTrusted,
    workspaceFolders: [{ uri: { fsPath: folder } }],
    getConfiguration: (group) => ({ get: (key) => setting[`${group}.${key}`] }),
    createFileSystemWatcher() {},
    onDidChangeConfiguration() {},
    onDidGrantWorkspaceTrust() {},
  },
};
class LanguageClient {
  constructor(id, name, server) { this.server = server; }
  async start() {
    if (fails) throw new Error("not found");
    log.push([this.server.command, ...this.server.args].join(" "));
  }
  async stop() { log.push("stop"); }
  isRunning() { return !fails; }
}
const load = Module._load;
const stubs = { vscode, "vscode-languageclient/node": { LanguageClient } };
Module._load = (name, ...rest) => stubs[name] ?? load(name, ...rest);
(async () => {
  const extension = require(process.argv[1]);
  await extension.activate({ subscriptions: [] });
  await commands["methodic.restart"]();
  await extension.deactivate();
  console.log(JSON.stringify(log));
})();
"""


def activated(folder, command="", is_trusted=True, fails=False):
    if not shutil.which("node"):
        pytest.skip("needs Node")
    [key] = MANIFEST["contributes"]["configuration"]["properties"]
    case = {"folder": str(folder), "setting": {key: command}, "isTrusted": is_trusted}
    words = ["node", "-e", ACTIVATING, EXTENSION / MANIFEST["main"]]
    return json.loads(subprocess.check_output([*words, json.dumps(case | {"fails": fails})]))


def test_it_starts_restarts_and_stops_the_server(tmp_path):
    assert activated(tmp_path) == ["methodic lsp", "stop"] * 2


def test_the_setting_comes_first_and_then_a_trusted_folders_own_copy(tmp_path):
    own = tmp_path / ".venv/bin/methodic"
    own.parent.mkdir(parents=True)
    own.touch()
    assert activated(tmp_path, command="/my/methodic")[0] == "/my/methodic lsp"
    assert activated(tmp_path)[0] == f"{own} lsp"
    assert activated(tmp_path, is_trusted=False)[0] == "methodic lsp"


def test_a_missing_server_is_explained(tmp_path):
    assert "the setting methodic.command" in activated(tmp_path, fails=True)[0]


def test_the_manifest_joins_the_language_to_its_grammar():
    [language], [grammar] = (MANIFEST["contributes"][key] for key in ("languages", "grammars"))
    assert (language["extensions"], grammar["language"]) == ([".method"], language["id"])
    assert (
        json.loads((EXTENSION / grammar["path"]).read_text())["scopeName"] == grammar["scopeName"]
    )


@pytest.mark.parametrize(
    ("line", "indents"),
    [("x = by F", True), ("  A: cases", True), ("  given", True), ("table [ft] = 1", False)],
)
def test_enter_indents_after_a_line_that_needs_lines_under_it(line, indents):
    [language] = MANIFEST["contributes"]["languages"]
    [rule] = json.loads((EXTENSION / language["configuration"]).read_text())["onEnterRules"]
    assert bool(re.search(rule["beforeText"], line)) == indents
