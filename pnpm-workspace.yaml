packages:
  - packages/*
  - apps/*
  - modules/*
  - tooling/*
  - examples

# Their binaries come as packages of their own, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract

updateNotifier: false

# pnpm would otherwise take the silence that .npmrc asks of npm.
loglevel: info
