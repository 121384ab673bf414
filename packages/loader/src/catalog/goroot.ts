import { LoadError } from '../failure'
import type { FileReader } from '../files/file-reader'
import type { Location } from '../modules/dependencies'
import { looksStandard, pathBelow } from '../modules/import-path'
import { releaseOf } from '../modules/versions'

/** The sources of a Go installation: the modules `std` and `cmd`, each with a vendor directory. */
export class Goroot {
  readonly sourceDir: string
  /** The 27 of Go 1.27, or 0 for a development build, which has no VERSION file. */
  readonly release: number
  private readonly reader: FileReader

  constructor(reader: FileReader, dir: string) {
    this.reader = reader
    this.sourceDir = reader.paths.join(dir, 'src')
    if (reader.kindOf(this.sourceDir) !== 'directory') {
      throw new LoadError('environment', `GOROOT is ${dir}, which has no src directory; correct it or unset it`)
    }
    this.release = releaseOf(reader.text(reader.paths.join(dir, 'VERSION')))
  }

  /** The package with exactly this well-formed import path. */
  find(path: string): Location | undefined {
    const location = this.locate(path)
    return looksStandard(path) && this.reader.hasGoFiles(location.dir) ? location : undefined
  }

  /** What `importer`, a package of GOROOT, gets for a well-formed import path. No module has a say in it. */
  findImport(path: string, importer: string): Location | undefined {
    if (looksStandard(path)) return this.find(path)
    return this.find(`${pathBelow('cmd', importer) === undefined ? 'vendor' : 'cmd/vendor'}/${path}`)
  }

  locate(path: string): Location {
    return { path, dir: this.reader.paths.join(this.sourceDir, path), module: undefined }
  }

  /** The import path of a directory, if it is in GOROOT. Distributions often make `src` a symbolic link. */
  pathOf(dir: string): string | undefined {
    const { paths } = this.reader
    return paths.within(this.sourceDir, dir) ?? paths.within(this.reader.realPath(this.sourceDir), dir)
  }
}
