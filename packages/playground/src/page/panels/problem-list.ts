import type { Fix, Location, Problem, Remark } from '../checker/places'
import { button, byId, element } from '../dom'

/** More rows than this help nobody, and would slow typing. The rest are still underlined. */
const MAX_ROWS = 200

/** The list of problems, and the verdict above it. */
export class ProblemList {
  private readonly list = byId('problems', HTMLUListElement)
  private readonly verdict = byId('verdict', HTMLElement)
  private readonly rows = new WeakMap<Problem, HTMLElement>()

  constructor(private readonly reveal: (location: Location) => void) {}

  /** Marks what is shown as being about older code. */
  markStale(): void {
    this.list.setAttribute('aria-busy', 'true')
  }

  show(problems: readonly Problem[]): void {
    const errors = problems.filter(({ severity }) => severity === 'error').length
    const warnings = problems.length - errors
    const rows = problems.slice(0, MAX_ROWS).map((problem) => this.row(problem))
    if (problems.length > MAX_ROWS) rows.push(element('li', 'hint', `And ${problems.length - MAX_ROWS} more.`))
    if (problems.length === 0) rows.push(element('li', 'hint', 'The code type-checks.'))
    const counts = [counted(errors, 'error'), counted(warnings, 'warning')].filter(Boolean).join(', ')
    this.render(counts || 'No problems', errors > 0 ? 'error' : warnings > 0 ? 'warning' : 'success', rows)
  }

  addFixes(problem: Problem, fixes: readonly Fix[]): void {
    const buttons = fixes.map(({ title, apply }) => button('link', apply, title))
    if (fixes.length > 0) this.rows.get(problem)?.append(element('div', 'fixes', ...buttons))
  }

  showFailure(message: string): void {
    this.render('Not checked', 'error', [element('li', 'hint', message)])
  }

  private render(verdict: string, tone: string, rows: readonly HTMLElement[]): void {
    // A screen reader announces each write.
    if (this.verdict.textContent !== verdict) this.verdict.textContent = verdict
    this.verdict.className = `verdict ${tone}`
    this.list.replaceChildren(...rows)
    this.list.setAttribute('aria-busy', 'false')
  }

  private row(problem: Problem): HTMLElement {
    const notes = problem.notes.map((note) => this.remark('note', note))
    const row = element('li', `problem ${problem.severity}`, this.remark('main', problem, problem.code), ...notes)
    this.rows.set(problem, row)
    return row
  }

  private remark(className: string, { message, location }: Remark, code?: string): HTMLElement {
    const place = location && `${location.file}:${location.line}:${location.column}`
    const children = [
      element('span', 'message', message),
      element('span', 'place', [place, code].filter(Boolean).join(' · ')),
    ]
    if (location === undefined) return element('div', className, ...children)
    return button(className, () => this.reveal(location), ...children)
  }
}

function counted(count: number, noun: string): string {
  return count === 0 ? '' : `${count} ${noun}${count === 1 ? '' : 's'}`
}
