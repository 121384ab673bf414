packages:
  - packages/*
  - tools

onlyBuiltDependencies:
  - esbuild

# The benchmark uses the grammar's WebAssembly build, not its native one.
ignoredBuiltDependencies:
  - tree-sitter-go
