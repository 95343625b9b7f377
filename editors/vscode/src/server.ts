import { runLsp } from "../../../src/cli/commands/lsp.js";

runLsp();
