packages:
  - packages/*
  - apps/*
  - modules/*
  - tooling/*
  - examples

# esbuild's binary comes as a package of its own, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild

updateNotifier: false

# pnpm would otherwise take the silence that .npmrc asks of npm.
loglevel: info
