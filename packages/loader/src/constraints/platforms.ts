const words = (text: string): ReadonlySet<string> => new Set(text.split(' '))

/** Every name that means a system at the end of a file name, whether or not Go has a port for it. */
export const KNOWN_SYSTEMS = words(
  'aix android darwin dragonfly freebsd hurd illumos ios js linux nacl netbsd openbsd plan9 solaris wasip1 windows zos',
)

export const UNIX_SYSTEMS = words('aix android darwin dragonfly freebsd hurd illumos ios linux netbsd openbsd solaris')

/** The systems that run on `wasm`, and on it alone. */
export const WASM_SYSTEMS = words('js wasip1')

/** The architectures that Go compiles for. */
export const PORTED_ARCHITECTURES = words(
  '386 amd64 arm arm64 loong64 mips mips64 mips64le mipsle ppc64 ppc64le riscv64 s390x wasm',
)

/** Every name that means an architecture at the end of a file name. */
export const KNOWN_ARCHITECTURES: ReadonlySet<string> = new Set([
  ...PORTED_ARCHITECTURES,
  ...words('amd64p32 arm64be armbe mips64p32 mips64p32le ppc riscv s390 sparc sparc64'),
])

/** Systems that also take the files of the one they derive from. */
export const PARENT_SYSTEMS: ReadonlyMap<string, string> = new Map([
  ['android', 'linux'],
  ['illumos', 'solaris'],
  ['ios', 'darwin'],
])
