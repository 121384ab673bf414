// The syntax tree. Kinds and fields are go/ast's, so Go's documentation carries over.
//
// A position is a UTF-16 index into the file's text, or NO_POS. An absent child is null and an absent list is empty.
// A number that is named for a token, such as `lparen`, `opPos` or `if`, is that token's position.
// Every node of one kind has the same fields in the same order, which keeps property reads fast.

/** The position of a token that is not there. */
export const NO_POS = -1

/** What every node has: `text.slice(node.pos, node.end)` is its source. */
export interface Span {
  /** go/ast's `Pos()`: the offset of the first character. */
  pos: number
  /** go/ast's `End()`: the offset just after the last character. */
  end: number
}

/** What the members of `Node` have in common. */
export interface BaseNode extends Span {
  /** go/ast's name for the type of the node. It tells the members of `Node` apart. */
  kind: string
}

/** One `//` or `/*` comment. */
export interface Comment extends BaseNode {
  kind: 'Comment'
  /** The same as `pos`. */
  slash: number
  /** With its markers, without carriage returns or the newline that ends a `//` comment. */
  text: string
}

/** Comments with no token and no empty line between them. */
export interface CommentGroup extends BaseNode {
  kind: 'CommentGroup'
  /** Never empty. */
  list: Comment[]
}
