import type { Command } from "commander";

/** The flags of `RemoteOptions`. `otherwise` says what is read without `--repo`. */
export function withRepoOptions(command: Command, otherwise: string): Command {
  return command
    .option("--repo <owner/name>", `a repository on GitHub (default: ${otherwise})`)
    .option("--machines <path>", "a machine file or a folder of them (default: .github/dial)")
    .option("--state-branch <name>", "the branch that holds the state on GitHub (default: dial-state)");
}
