// Starts `methodic lsp` for .method files.

const fs = require("node:fs");
const path = require("node:path");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

const IN_A_VENV = process.platform === "win32" ? ".venv/Scripts/methodic.exe" : ".venv/bin/methodic";

let client;

function command() {
  const folders = vscode.workspace.isTrusted ? (vscode.workspace.workspaceFolders ?? []) : [];
  const own = folders.map((folder) => path.join(folder.uri.fsPath, IN_A_VENV)).find(fs.existsSync);
  return vscode.workspace.getConfiguration("methodic").get("command") || own || "methodic";
}

async function start(fileEvents) {
  await deactivate();
  const server = { command: command(), args: ["lsp"] };
  client = new LanguageClient("methodic", "methodic", server, {
    documentSelector: [
      { scheme: "file", language: "method" },
      { scheme: "untitled", language: "method" },
      // Tables and expected values are read from the editor too, before they are saved.
      { scheme: "file", pattern: "**/specs/**/*.csv" },
    ],
    synchronize: { fileEvents },
  });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(
      `Cannot start "${server.command} lsp". Install methodic, or put its path in the setting methodic.command.`,
    );
  }
}

async function activate(context) {
  const watcher = vscode.workspace.createFileSystemWatcher(
    "**/*.{method,csv,tsv,txt,xlsx,xlsm,xls,ods,png,jpg,jpeg,gif,webp,svg}",
  );
  const restart = () => start(watcher);
  context.subscriptions.push(
    watcher,
    vscode.commands.registerCommand("methodic.restart", restart),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration("methodic.command") && restart(),
    ),
  );
  await restart();
}

async function deactivate() {
  if (client?.isRunning()) await client.stop();
}

module.exports = { activate, deactivate };
