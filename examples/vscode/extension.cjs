const { LanguageClient, TransportKind } = require("vscode-languageclient/node");

let client;

exports.activate = (context) => {
  const grammar = context.asAbsolutePath("calc.js");
  const server = {
    module: context.asAbsolutePath("node_modules/pipeparse/dist/cli.js"),
    args: ["lsp", grammar, "--files", "calc", "--options", "options"],
    transport: TransportKind.stdio,
  };
  client = new LanguageClient("calc", "Calc", server, { documentSelector: [{ language: "calc" }] });
  return client.start();
};

exports.deactivate = () => client?.stop();
