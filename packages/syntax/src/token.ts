/** The lexical tokens of Go. */
export enum Token {
  Illegal,
  EOF,
  Comment,

  Ident,
  Int,
  Float,
  Imaginary,
  Char,
  String,

  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  And,
  Or,
  Xor,
  ShiftLeft,
  ShiftRight,
  AndNot,

  AddAssign,
  SubtractAssign,
  MultiplyAssign,
  DivideAssign,
  RemainderAssign,
  AndAssign,
  OrAssign,
  XorAssign,
  ShiftLeftAssign,
  ShiftRightAssign,
  AndNotAssign,

  LogicalAnd,
  LogicalOr,
  Arrow,
  Increment,
  Decrement,
  Equal,
  Less,
  Greater,
  Assign,
  Not,
  NotEqual,
  LessEqual,
  GreaterEqual,
  Define,
  Ellipsis,
  Tilde,

  LeftParen,
  LeftBracket,
  LeftBrace,
  Comma,
  Period,
  RightParen,
  RightBracket,
  RightBrace,
  Semicolon,
  Colon,

  Break,
  Case,
  Chan,
  Const,
  Continue,
  Default,
  Defer,
  Else,
  Fallthrough,
  For,
  Func,
  Go,
  Goto,
  If,
  Import,
  Interface,
  Map,
  Package,
  Range,
  Return,
  Select,
  Struct,
  Switch,
  Type,
  Var,
}

const TEXTS: Readonly<Record<Token, string>> = {
  [Token.Illegal]: 'ILLEGAL',
  [Token.EOF]: 'EOF',
  [Token.Comment]: 'COMMENT',
  [Token.Ident]: 'IDENT',
  [Token.Int]: 'INT',
  [Token.Float]: 'FLOAT',
  [Token.Imaginary]: 'IMAG',
  [Token.Char]: 'CHAR',
  [Token.String]: 'STRING',
  [Token.Add]: '+',
  [Token.Subtract]: '-',
  [Token.Multiply]: '*',
  [Token.Divide]: '/',
  [Token.Remainder]: '%',
  [Token.And]: '&',
  [Token.Or]: '|',
  [Token.Xor]: '^',
  [Token.ShiftLeft]: '<<',
  [Token.ShiftRight]: '>>',
  [Token.AndNot]: '&^',
  [Token.AddAssign]: '+=',
  [Token.SubtractAssign]: '-=',
  [Token.MultiplyAssign]: '*=',
  [Token.DivideAssign]: '/=',
  [Token.RemainderAssign]: '%=',
  [Token.AndAssign]: '&=',
  [Token.OrAssign]: '|=',
  [Token.XorAssign]: '^=',
  [Token.ShiftLeftAssign]: '<<=',
  [Token.ShiftRightAssign]: '>>=',
  [Token.AndNotAssign]: '&^=',
  [Token.LogicalAnd]: '&&',
  [Token.LogicalOr]: '||',
  [Token.Arrow]: '<-',
  [Token.Increment]: '++',
  [Token.Decrement]: '--',
  [Token.Equal]: '==',
  [Token.Less]: '<',
  [Token.Greater]: '>',
  [Token.Assign]: '=',
  [Token.Not]: '!',
  [Token.NotEqual]: '!=',
  [Token.LessEqual]: '<=',
  [Token.GreaterEqual]: '>=',
  [Token.Define]: ':=',
  [Token.Ellipsis]: '...',
  [Token.Tilde]: '~',
  [Token.LeftParen]: '(',
  [Token.LeftBracket]: '[',
  [Token.LeftBrace]: '{',
  [Token.Comma]: ',',
  [Token.Period]: '.',
  [Token.RightParen]: ')',
  [Token.RightBracket]: ']',
  [Token.RightBrace]: '}',
  [Token.Semicolon]: ';',
  [Token.Colon]: ':',
  [Token.Break]: 'break',
  [Token.Case]: 'case',
  [Token.Chan]: 'chan',
  [Token.Const]: 'const',
  [Token.Continue]: 'continue',
  [Token.Default]: 'default',
  [Token.Defer]: 'defer',
  [Token.Else]: 'else',
  [Token.Fallthrough]: 'fallthrough',
  [Token.For]: 'for',
  [Token.Func]: 'func',
  [Token.Go]: 'go',
  [Token.Goto]: 'goto',
  [Token.If]: 'if',
  [Token.Import]: 'import',
  [Token.Interface]: 'interface',
  [Token.Map]: 'map',
  [Token.Package]: 'package',
  [Token.Range]: 'range',
  [Token.Return]: 'return',
  [Token.Select]: 'select',
  [Token.Struct]: 'struct',
  [Token.Switch]: 'switch',
  [Token.Type]: 'type',
  [Token.Var]: 'var',
}

/** The spelling of an operator or keyword (`+`, `func`), or go/token's name for any other token (`IDENT`, `EOF`). */
export function tokenText(token: Token): string {
  return TEXTS[token]
}

/** The precedence of a binary operator, from 1 (`||`) to 5 (`*`); 0 for any other token. */
export function precedence(token: Token): number {
  switch (token) {
    case Token.LogicalOr:
      return 1
    case Token.LogicalAnd:
      return 2
    case Token.Equal:
    case Token.NotEqual:
    case Token.Less:
    case Token.LessEqual:
    case Token.Greater:
    case Token.GreaterEqual:
      return 3
    case Token.Add:
    case Token.Subtract:
    case Token.Or:
    case Token.Xor:
      return 4
    case Token.Multiply:
    case Token.Divide:
    case Token.Remainder:
    case Token.ShiftLeft:
    case Token.ShiftRight:
    case Token.And:
    case Token.AndNot:
      return 5
    default:
      return 0
  }
}

/** The binary operator of a compound assignment (`+` for `+=`), or `undefined` for any other token. */
export function assignmentOperator(token: Token): Token | undefined {
  if (token < Token.AddAssign || token > Token.AndNotAssign) return undefined
  return token - Token.AddAssign + Token.Add
}

/** Whether the token is an identifier or a basic literal. */
export function isLiteral(token: Token): boolean {
  return token >= Token.Ident && token <= Token.String
}
