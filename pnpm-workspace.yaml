packages:
  - packages/*

# Siblings name each other with plain ranges, because an install from git leaves `workspace:` as it is.
# pnpm accepts it there only in a peer range.
linkWorkspacePackages: true

# Lets scripts set variables on Windows too.
shellEmulator: true

allowBuilds:
  esbuild: false

# The tests that import source need a newer esbuild than tsm's own, while plugin-tsm is tested with the one that its users get.
# As a peer of tsm, esbuild comes from each of the two package.json files.
packageExtensions:
  tsm:
    peerDependencies:
      esbuild: "*"
