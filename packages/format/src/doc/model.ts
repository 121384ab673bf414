export interface Doc {
  blocks: Block[]
  links: LinkDefinition[]
}

export type Block = Paragraph | Heading | Code | List

export interface Paragraph {
  kind: 'paragraph'
  lines: string[]
}

export interface Heading {
  kind: 'heading'
  title: string
}

export interface Code {
  kind: 'code'
  lines: string[]
}

export interface List {
  kind: 'list'
  items: Item[]
  /** Whether an empty line came before it. */
  isSetOff: boolean
  /** Whether an empty line comes anywhere within it. */
  isLoose: boolean
}

export interface Item {
  /** Empty for a bullet. */
  number: string
  paragraphs: Paragraph[]
}

/** `[text]: url` */
export interface LinkDefinition {
  text: string
  url: string
}
