import { type ModDirective, type ModuleVersion, parseDirectives } from '@gotc/loader/internal'
import type { Spot } from '../support/refusal'
import type { Site } from '../support/site'

/** The lines of a go.mod or go.work that the loader has found well-formed. */
export class ModLines {
  private readonly directives: readonly ModDirective[]

  constructor(
    private readonly site: Site,
    readonly file: string,
  ) {
    this.directives = parseDirectives(file, site.reader.text(file) ?? '')
  }

  all(verb: string): ModDirective[] {
    return this.directives.filter((directive) => directive.verb === verb)
  }

  /** The first line with this verb and these first words, else the first line of all. */
  spotOf(verb: string, ...words: string[]): Spot {
    const found = this.all(verb).find((directive) => words.every((word, index) => directive.words[index] === word))
    return this.site.lineOf(this.file, found?.line ?? 1)
  }

  requirement({ path, version }: ModuleVersion): Spot {
    return this.spotOf('require', path, version)
  }
}
