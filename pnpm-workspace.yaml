packages:
  - packages/*

# Siblings name each other with plain ranges, because an install from git leaves `workspace:` as it is.
# pnpm accepts it there only in a peer range.
linkWorkspacePackages: true

# Lets scripts set variables on Windows too.
shellEmulator: true

allowBuilds:
  esbuild: false

overrides:
  # The tests use syntax that the esbuild of tsm does not know.
  tsm>esbuild: 0.25.12
