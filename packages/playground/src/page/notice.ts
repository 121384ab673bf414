import { byId } from './dom'

const BRIEF_MILLISECONDS = 4000

/** A message above the page. A warning stays until it is dismissed. */
export class Notice {
  private readonly box = byId('notice', HTMLElement)
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor() {
    byId('notice-close', HTMLButtonElement).addEventListener('click', () => this.hide())
  }

  warn(message: string): void {
    this.show(message, 'notice warning')
  }

  inform(message: string): void {
    this.show(message, 'notice brief')
    this.timer = setTimeout(() => this.hide(), BRIEF_MILLISECONDS)
  }

  hide(): void {
    this.box.hidden = true
  }

  private show(message: string, className: string): void {
    clearTimeout(this.timer)
    byId('notice-text', HTMLElement).textContent = message
    this.box.className = className
    this.box.hidden = false
  }
}
