export type { FileEdit, Location, Point } from './places'
