// Starts the language server for BuckCal files.

const { window, workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function activate() {
  const command = workspace.getConfiguration("buckcal").get("path");
  const documentSelector = ["file", "untitled"].map((scheme) => ({ language: "buckcal", scheme }));
  client = new LanguageClient("buckcal", "BuckCal", { command, args: ["lsp"] }, { documentSelector });
  try {
    await client.start();
  } catch {
    window.showErrorMessage(
      `Could not run "${command} lsp". Install BuckCal, or give its place in the setting buckcal.path.`,
    );
  }
}

function deactivate() {
  return client?.isRunning() ? client.stop() : undefined;
}

module.exports = { activate, deactivate };
