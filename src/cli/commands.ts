export interface Command {
  /** What follows the command's name; later lines continue the first. */
  usage: string[];
  summary: string;
  /** Resolves to the exit code. Each command is loaded on demand, so that none pays for another's libraries. */
  run: (args: string[]) => Promise<number>;
}

export const COMMANDS: Record<string, Command> = {
  serve: {
    usage: ['[--port 4620]'],
    summary: 'Serves the app to this machine only, and prints its address. The default command.',
    run: async (args) => (await import('./serve-command')).serveCommand(args),
  },
};
