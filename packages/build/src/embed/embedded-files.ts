import type { PackageNode } from '@gotc/loader'
import type { Spot } from '../support/refusal'
import type { Site } from '../support/site'
import { EmbedResolver, type Resolution } from './resolve'
import type { EmbedClaim } from './variables'

/** Gives the files that a package embeds, each with the first pattern that matches it. */
export function judgeEmbeddedFiles(site: Site, { dir }: PackageNode, claims: readonly EmbedClaim[]): Map<string, Spot> {
  const followsLinks = /(?:^|,)embedfollowsymlinks=1(?:,|$)/.test(site.catalog.settings.env.GODEBUG ?? '')
  const resolver = new EmbedResolver(site.assets, dir, followsLinks)
  const resolutions = new Map<string, Resolution>()
  const embedded = new Map<string, Spot>()
  for (const { patterns, single } of claims) {
    const own = new Set<string>()
    for (const { pattern, spot } of patterns) {
      const resolution = resolutions.get(pattern) ?? resolver.resolve(pattern)
      if ('fault' in resolution) {
        site.refuse(spot, resolution.fault[0], `pattern ${pattern}: ${resolution.fault[1]}`)
      } else {
        for (const file of resolution.files.slice(0, 2)) own.add(file)
        if (!resolutions.has(pattern))
          for (const file of resolution.files) if (!embedded.has(file)) embedded.set(file, spot)
      }
      resolutions.set(pattern, resolution)
    }
    if (single && own.size > 1)
      site.refuse(single.spot, 'EmbedMultipleFiles', `invalid go:embed: multiple files for type ${single.type}`)
  }
  return embedded
}
