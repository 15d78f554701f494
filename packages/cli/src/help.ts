export const HELP = `Usage: proloader <command> [flags]

Commands
  print <name>                 Show the merged config of the tool <name>
  find <name>                  Show the path of its config file
  explain <name> [key]         Show which file set each value, and what that overrode
  watch <name>                 Show the config, then each change
  set <name> <key> <value>     Change a value in the config file
  append <name> <key> <value>  Add an item to a list
  unset <name> <key>           Remove a key or an item
  indent <file>...             Show the indentation and line ends of files

  A key is dotted: server.port, list[0], rules["a.b"]. A value is JSON, else text.

Finding
  --cwd <path>                 Start the search here
  --config <file>              Use this file, and do not search
  --stop-dir <folder>          Search no higher than this
  --global                     Also use the user's own config

Loading
  --env <name>                 Apply each file's $env block of this name
  --cascade                    Merge every config up the tree
  --arrays <concat|replace>    How lists meet between files
  --data-only                  Run no code

Editing
  --dry-run                    Show a diff, and write nothing
  --create [file]              Start this file where there is no config (default: <name>.config.json)

Output
  --json                       Print JSON
  -h, --help                   Show this help
  -v, --version                Show the version

Exit codes: 0 for success, 1 for a fault in the config, 2 for a wrong call.`;
