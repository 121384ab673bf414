import { organizeImports, quickFixes } from '@gotc/service'
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionRequest,
  CodeActionTriggerKind,
} from 'vscode-languageserver'
import type { FileView } from '../text/view'
import { type Feature, handle } from './feature'

const { QuickFix, SourceOrganizeImports } = CodeActionKind

export const codeActions: Feature = {
  capabilities: { codeActionProvider: true },
  capabilitiesFor: ({ textDocument }) =>
    textDocument?.codeAction?.codeActionLiteralSupport && {
      codeActionProvider: { codeActionKinds: [QuickFix, SourceOrganizeImports] },
    },
  handlers: [
    handle(CodeActionRequest.type, async (params, question) => {
      const view = question.view(params.textDocument.uri)
      const { only, triggerKind } = params.context
      // Kinds form a hierarchy, so `source` asks for all below it.
      const isWanted = (kind: string): boolean => !only || only.some((it) => `${kind}.`.startsWith(`${it}.`))
      // An editor asks at each move of the caret, to know whether to show a sign. That is for fixes only.
      const isIdle = !only && triggerKind === CodeActionTriggerKind.Automatic
      return [
        ...(isWanted(QuickFix) ? await fixes(view, params) : []),
        ...(isWanted(SourceOrganizeImports) && !isIdle ? await organizing(view) : []),
      ]
    }),
  ],
}

async function fixes(view: FileView, { range, context }: CodeActionParams): Promise<CodeAction[]> {
  return (await quickFixes(view.snapshot, view.span(range), view.options)).map(({ title, finding, edits }) => {
    const { line, character } = view.position(finding.source.pos)
    const diagnostics = context.diagnostics.filter(
      ({ code, range: { start } }) => code === finding.code && start.line === line && start.character === character,
    )
    return { title, kind: QuickFix, diagnostics, edit: view.workspaceEdit(edits) }
  })
}

async function organizing(view: FileView): Promise<CodeAction[]> {
  const edits = await organizeImports(view.snapshot, view.file, view.options)
  if (edits.length === 0) return []
  return [
    { title: 'Organize imports', kind: SourceOrganizeImports, edit: view.workspaceEdit([{ file: view.file, edits }]) },
  ]
}
