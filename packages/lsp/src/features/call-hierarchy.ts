import * as service from '@gotc/service'
import {
  CallHierarchyIncomingCallsRequest,
  type CallHierarchyItem,
  CallHierarchyOutgoingCallsRequest,
  CallHierarchyPrepareRequest,
} from 'vscode-languageserver'
import type { View } from '../text/view'
import { type Feature, handle } from './feature'
import { SYMBOL_KINDS } from './symbols'

export const callHierarchy: Feature = {
  capabilities: { callHierarchyProvider: true },
  handlers: [
    handle(CallHierarchyPrepareRequest.type, async ({ textDocument, position }, question) => {
      const view = question.view(textDocument.uri)
      const found = await service.callableAt(view.snapshot, view.point(position), view.options)
      return found ? [itemOf(found, view)] : null
    }),
    handle(CallHierarchyIncomingCallsRequest.type, async ({ item }, question) => {
      const view = question.view(item.uri)
      const found = await service.incomingCalls(view.snapshot, view.point(item.selectionRange.start), view.options)
      return found.map(({ other, sites }) => ({
        from: itemOf(other, view),
        fromRanges: sites.map((site) => view.linesOf(other.file).rangeOf(site)),
      }))
    }),
    handle(CallHierarchyOutgoingCallsRequest.type, async ({ item }, question) => {
      const view = question.view(item.uri)
      const found = await service.outgoingCalls(view.snapshot, view.point(item.selectionRange.start), view.options)
      return found.map(({ other, sites }) => ({
        to: itemOf(other, view),
        fromRanges: sites.map((site) => view.range(site)),
      }))
    }),
  ],
}

function itemOf(callable: service.Callable, view: View): CallHierarchyItem {
  const { name, kind, detail, file, nameSpan } = callable
  const selectionRange = view.linesOf(file).rangeOf(nameSpan)
  return { name, kind: SYMBOL_KINDS[kind], detail, ...view.location(callable), selectionRange }
}
