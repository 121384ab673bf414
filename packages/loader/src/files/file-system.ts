/** How paths are spelled: `/a/b`, or `C:\a\b` with either slash and in any case. */
export type PathStyle = 'posix' | 'windows'

/** One name in a directory. */
export interface DirectoryEntry {
  /** Without the directory. */
  readonly name: string
  /** What the name itself is: a symbolic link is not followed. */
  readonly kind: 'file' | 'directory' | 'symlink'
}

/**
 * All that the loader needs of a disk. Paths are absolute and clean. A method returns `undefined` when nothing of the
 * right kind is at the path, and throws when something is there that cannot be read.
 */
export interface FileSystem {
  /** How its paths are spelled. */
  readonly pathStyle: PathStyle
  /** The whole content of a file. */
  readFile(path: string): Uint8Array | undefined
  /** The first `length` bytes of a file, or all of a shorter one. They may be overwritten by the next call. */
  readHead(path: string, length: number): Uint8Array | undefined
  /** The entries of a directory, in any order. */
  readDirectory(path: string): DirectoryEntry[] | undefined
  /** What the path leads to, after following symbolic links. */
  kindOf(path: string): 'file' | 'directory' | undefined
  /** The path with every symbolic link resolved. */
  realPath(path: string): string | undefined
}

/** The text of a file, or its bytes. */
export type FileContent = string | Uint8Array
