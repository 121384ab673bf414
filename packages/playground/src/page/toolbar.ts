import type { Example } from '../examples/example'
import { EXPERIMENT_EXAMPLES } from '../examples/experiments'
import { LANGUAGE_EXAMPLES } from '../examples/language'
import { EXPERIMENT_SWITCHES, type Experiment } from '../workspace/experiments'
import { GO_VERSIONS, type Workspace } from '../workspace/workspace'
import { byId, element } from './dom'

export type Settings = Omit<Workspace, 'files'>

export interface ToolbarHost {
  onExample(example: Example): void
  onSettings(settings: Settings): void
}

/** The menu of examples, and the controls for a workspace's settings. */
export class Toolbar {
  private readonly version = byId('go-version', HTMLSelectElement)
  private readonly vet = byId('vet', HTMLInputElement)
  private readonly switches = EXPERIMENT_SWITCHES.map(addSwitch)

  constructor(host: ToolbarHost) {
    setUpExamples(host)
    this.version.append(...GO_VERSIONS.map((version) => new Option(version.replace('go', 'Go '), version)))
    for (const control of [this.version, this.vet, ...this.switches]) {
      control.addEventListener('change', () => host.onSettings(this.settings))
    }
    const menu = byId('experiments', HTMLElement)
    menu.addEventListener('beforetoggle', () => {
      const { left, bottom } = byId('experiments-button', HTMLElement).getBoundingClientRect()
      menu.style.setProperty('--left', `${left}px`)
      menu.style.setProperty('--top', `${bottom + scrollY}px`)
    })
  }

  show({ goVersion, experiments, vet }: Settings): void {
    this.version.value = goVersion
    this.vet.checked = vet
    for (const input of this.switches) input.checked = experiments.includes(input.value)
    const count = byId('experiment-count', HTMLElement)
    count.textContent = String(experiments.length)
    count.hidden = experiments.length === 0
  }

  private get settings(): Settings {
    const experiments = this.switches.filter(({ checked }) => checked).map(({ value }) => value)
    return { goVersion: this.version.value, experiments, vet: this.vet.checked }
  }
}

/** Shows an example's title in the menu, or none once the code is no longer the example's. */
export function showExampleTitle(example: Example | undefined): void {
  byId('examples', HTMLSelectElement).value = example?.title ?? ''
}

function setUpExamples(host: ToolbarHost): void {
  const menu = byId('examples', HTMLSelectElement)
  const prompt = new Option('Examples', '')
  prompt.disabled = true
  menu.append(prompt, groupOf('Go', LANGUAGE_EXAMPLES), groupOf('Experiments', EXPERIMENT_EXAMPLES))
  menu.addEventListener('change', () => {
    const example = [...LANGUAGE_EXAMPLES, ...EXPERIMENT_EXAMPLES].find(({ title }) => title === menu.value)
    if (example) host.onExample(example)
  })
}

function groupOf(label: string, examples: readonly Example[]): HTMLOptGroupElement {
  const group = element('optgroup', '', ...examples.map(({ title }) => new Option(title)))
  group.label = label
  return group
}

function addSwitch({ name, summary }: Experiment): HTMLInputElement {
  const input = element('input', 'switch')
  input.type = 'checkbox'
  input.value = name
  const label = element('label', '', input, element('code', '', name), element('span', '', summary))
  byId('experiments', HTMLElement).append(label)
  return input
}
