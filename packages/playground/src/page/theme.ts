import { byId } from './dom'

const STORAGE_KEY = 'gotc-theme'

/** The page follows the system's theme until the button chooses the other one, which is then remembered. */
export function setUpTheme(): void {
  const toggle = byId('theme', HTMLButtonElement)
  const system = matchMedia('(prefers-color-scheme: dark)')
  const systemTheme = (): string => (system.matches ? 'dark' : 'light')
  let chosen = withStorage((storage) => storage.getItem(STORAGE_KEY))

  function apply(): void {
    const theme = chosen ?? systemTheme()
    document.documentElement.dataset.theme = theme
    toggle.setAttribute('aria-pressed', String(theme === 'dark'))
  }

  toggle.addEventListener('click', () => {
    const theme = (chosen ?? systemTheme()) === 'dark' ? 'light' : 'dark'
    chosen = theme === systemTheme() ? undefined : theme
    withStorage((storage) => (chosen ? storage.setItem(STORAGE_KEY, chosen) : storage.removeItem(STORAGE_KEY)))
    apply()
  })
  system.addEventListener('change', apply)
  apply()
}

/** A browser may forbid storage, and then the choice lasts as long as the page. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage)
  } catch {
    return undefined
  }
}
