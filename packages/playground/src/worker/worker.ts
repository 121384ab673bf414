import { servePage } from './serve'

servePage(globalThis)
