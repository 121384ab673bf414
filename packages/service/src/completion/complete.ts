import { Inspector } from '@gotc/inspector'
import type { QuestionOptions, Snapshot } from '@gotc/project'
import { type Span, Token } from '@gotc/syntax'
import { declarationBefore } from '../mending/declaration'
import { draftAt } from '../mending/mend'
import { countBefore, type Scan, scan } from '../mending/tokens'
import type { Point } from '../places'
import { docOf } from '../sources/draft-doc'
import { keysAt, labelsAt, selectableFrom, visibleAt } from './candidates'
import type { Completion, Completions } from './completion'
import { wishFor } from './expectation'
import { habitsAt } from './habits'
import { importPaths } from './import-paths'
import { keywordsAt, onlyKeywordsAfter } from './keywords'
import { matchOf } from './match'
import { bestOf, type Offer, plainOffer } from './offer'
import { Ranker } from './ranker'
import { objectOf, type Site, siteOf } from './site'
import { unimportedMembers, unimportedPackages } from './unimported'

/** Is written at the caret, so that there is a name, it is no keyword, and `x.` does not run on into the next line. */
const PLACEHOLDER = '_'

/** A key is likelier than a value without one, and the fields tend to come in their order. */
const KEY = 12

/**
 * What can be written at a caret, even in a half-typed line: names in scope, members, the keys of a struct literal,
 * labels, keywords, import paths, and packages that are not imported yet with their members. Gives `undefined` if there
 * is nothing, as in a comment or where a new name is being declared.
 */
export async function complete(
  snapshot: Snapshot,
  point: Point,
  options?: QuestionOptions,
): Promise<Completions | undefined> {
  const found = await search(snapshot, point, options)
  return found && { typed: found.typed, items: found.offers.map((offer) => offer.describe()) }
}

/** The doc comment of one of the items that `complete` gives at a point, without its markers. It is empty if there is none. */
export async function completionDoc(
  snapshot: Snapshot,
  point: Point,
  item: Pick<Completion, 'label' | 'kind'> & { readonly import?: { readonly path: string } },
  options?: QuestionOptions,
): Promise<string> {
  const isMeant = (other: Completion): boolean => other.kind === item.kind && other.import?.path === item.import?.path
  const offers = (await search(snapshot, point, options))?.offers ?? []
  const subject = offers.find((offer) => offer.label === item.label && isMeant(offer.describe()))?.subject
  return subject ? docOf(snapshot, subject.draft, subject.object, options) : ''
}

async function search(
  snapshot: Snapshot,
  { file, offset }: Point,
  options: QuestionOptions | undefined,
): Promise<{ typed: Span; offers: Offer[] } | undefined> {
  const text = snapshot.text(file)
  if (text === undefined || offset < 0 || offset > text.length) return undefined
  const scanned = scan(text.slice(0, offset) + PLACEHOLDER + text.slice(offset))
  const index = countBefore(scanned.tokens, offset + 1) - 1
  const token = scanned.tokens.at(index)
  if (token === undefined || index < 0 || token.end <= offset) return undefined

  const isImport = declarationBefore(scanned, offset + 1).tokens.at(0)?.token === Token.Import
  if (token.token !== (isImport ? Token.String : Token.Ident)) return undefined
  const pos = isImport ? token.pos + 1 : token.pos
  const typed = text.slice(pos, offset)
  const offers = isImport
    ? importPaths(snapshot, file, typed)
    : await namesAt(snapshot, file, scanned, index, typed, options)
  return offers.length > 0 ? { typed: { pos, end: offset }, offers: bestOf(offers) } : undefined
}

async function namesAt(
  snapshot: Snapshot,
  file: string,
  scanned: Scan,
  index: number,
  typed: string,
  options: QuestionOptions | undefined,
): Promise<Offer[]> {
  const { pos, end } = scanned.tokens[index]
  const before = declarationBefore(scanned, end).tokens.filter((token) => token.pos < pos)
  const keywords = onlyKeywordsAfter(before, index === 0)
  if (keywords) return wordsLike(typed, keywords, 'keyword')
  if (before[0].token === Token.Package) return []

  const draft = await draftAt(snapshot, file, scanned, end, options)
  const decl = draft?.file.decls.findLast((it) => it.pos <= pos)
  const names = decl ? [...new Inspector([decl]).cursors('Ident')] : []
  const name = names.find(({ node }) => node.pos === pos)
  if (draft === undefined || name === undefined) return []
  const site = siteOf(draft, name)
  const parent = name.parent?.node
  if (parent?.kind === 'BranchStmt') return wordsLike(typed, labelsAt(site, parent.tok === Token.Goto), 'label')
  return isBeingDeclared(site) ? [] : offersAt(snapshot, site, typed, habitsAt(scanned.tokens, index))
}

function offersAt(snapshot: Snapshot, site: Site, typed: string, habits: (name: string) => number): Offer[] {
  const wish = wishFor(site, site.whole)
  const ranker = new Ranker(site, wish, typed, habits)
  const { matches } = ranker
  const { operand } = site
  if (operand?.kind === 'Ident' && objectOf(site, operand) === undefined)
    return unimportedMembers(snapshot, site, operand.name, ranker)
  if (operand) return selectableFrom(site, operand, matches).map((member) => ranker.offer(member))

  const { fields = [], isKey } = keysAt(site) ?? {}
  const keys = fields.filter(({ name }) => matches(name)).map((field, rank) => ranker.key(field, KEY - rank / 10))
  if (isKey) return keys
  const keywords = keywordsAt(site, wish).filter(matches)
  return [
    ...keys,
    ...visibleAt(site, matches).map((object) => ranker.offer(object)),
    ...keywords.map((word) => ranker.keyword(word)),
    ...unimportedPackages(snapshot, site, typed),
  ]
}

function wordsLike(typed: string, words: readonly string[], kind: 'keyword' | 'label'): Offer[] {
  return words.flatMap((word, rank) => {
    const match = matchOf(word, typed)
    return match === undefined ? [] : plainOffer(word, kind, match - rank / 100)
  })
}

function isBeingDeclared({ info, name: { node, parent: outer } }: Site): boolean {
  const parent = outer?.node
  switch (parent?.kind) {
    case 'Field':
    case 'ValueSpec':
      return parent.names.includes(node)
    case 'FuncDecl':
    case 'TypeSpec':
      return parent.name === node
    case 'IndexExpr':
    case 'IndexListExpr':
      // A receiver declares its type parameters.
      return info.defs.has(node)
    case 'LabeledStmt':
      return true
    case 'AssignStmt':
      // With others beside it, as in `n, err :=`, it may be one that is declared already.
      return parent.tok === Token.Define && parent.lhs.length === 1 && parent.lhs[0] === node
    case 'RangeStmt':
      return parent.tok === Token.Define && parent.x !== node
    default:
      return false
  }
}
