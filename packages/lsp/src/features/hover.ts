import * as service from '@gotc/service'
import { HoverRequest } from 'vscode-languageserver'
import { codeBlock, plainMarkdown } from '../text/markdown'
import { type Feature, handle } from './feature'

export const hover: Feature = {
  capabilities: { hoverProvider: true },
  handlers: [
    handle(HoverRequest.type, async ({ textDocument, position }, question) => {
      const view = question.view(textDocument.uri)
      const found = await service.hover(view.snapshot, view.point(position), view.options)
      if (!found) return null
      const kind = view.client.textDocument?.hover?.contentFormat?.[0] === 'markdown' ? 'markdown' : 'plaintext'
      const parts =
        kind === 'markdown' ? [codeBlock(codeOf(found)), docMarkdown(found.doc)] : [codeOf(found), found.doc]
      return { contents: { kind, value: parts.join('\n\n').trim() }, range: view.range(found) } as const
    }),
  ],
}

function codeOf({ title, type, value, typeArguments }: service.Hover): string {
  const bindings = typeArguments.map(({ parameter, type }) => `${parameter} = ${type}`)
  return [
    value === undefined ? title : `${title} = ${value}`,
    ...(bindings.length > 0 ? [`// with ${bindings.join(', ')}`] : []),
    ...(type === undefined ? [] : [`// type ${type}`]),
  ].join('\n')
}

/** In a doc comment, indented lines are code. */
function docMarkdown(doc: string): string {
  return doc
    .split(/^((?:[ \t].*\n(?:\n(?=[ \t]))?)+)/m)
    .map((part, index) => (index % 2 === 1 ? `\n${codeBlock(part.trimEnd(), '')}\n` : plainMarkdown(part)))
    .join('')
}
