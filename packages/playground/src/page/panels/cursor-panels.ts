import type { Example } from '../../examples/example'
import type { Inspection, Stretch } from '../../workspace/inspection'
import { byId, element } from '../dom'
import { type Tab, Tabs } from '../tabs'
import { inferencePanel } from './inference'
import { showSyntaxTree } from './syntax-tree'
import { typeSetPanel } from './type-sets'

type PanelId = Example['panel']

const PANELS: readonly Tab<PanelId>[] = [
  { id: 'inference', label: 'Inference' },
  { id: 'type-set', label: 'Type set' },
  { id: 'syntax', label: 'Syntax tree' },
]

/** All that follows the cursor: the panels, and the line under the editor. */
export class CursorPanels {
  private readonly panel = byId('panel', HTMLElement)
  private readonly tabs = new Tabs<PanelId>(byId('panel-tabs', HTMLElement), (id) => this.select(id))
  private selected: PanelId = 'inference'
  private inspection: Inspection | undefined

  constructor(private readonly selectRange: (range: Stretch) => void) {
    this.select(this.selected)
  }

  select(id: PanelId): void {
    this.selected = id
    this.tabs.show(PANELS, id)
    this.panel.setAttribute('aria-label', PANELS.find((panel) => panel.id === id)?.label ?? '')
    // The tree has a stop of its own; the others need one to be scrolled by keyboard.
    this.panel.tabIndex = id === 'syntax' ? -1 : 0
    this.render()
  }

  show(inspection: Inspection | undefined): void {
    this.inspection = inspection
    byId('selection', HTMLElement).textContent = inspection?.summary ?? ''
    byId('name-actions', HTMLElement).hidden = !inspection?.isOwnName
    this.render()
  }

  private render(): void {
    const { inspection, panel, selected } = this
    if (inspection === undefined) panel.replaceChildren()
    else if (selected === 'inference') panel.replaceChildren(...inferencePanel(inspection.instantiations))
    else if (selected === 'type-set') panel.replaceChildren(...typeSetPanel(inspection.typeSets))
    else if (inspection.tree.length === 0) panel.replaceChildren(element('p', 'hint', 'This file is not checked.'))
    else showSyntaxTree(panel, inspection.tree, this.selectRange)
  }
}
