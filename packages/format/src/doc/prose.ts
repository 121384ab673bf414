/** A URL, which is left as it is, or quotation marks as typed in ASCII. Three backquotes or more are a fence. */
const QUOTES =
  /\b(?:file|ftp|gopher|https?|mailto|nntp):\/\/[\w@.:[\]-]+(?:[\w$&'()*+,./:;=?@~#%!{}[\]-]*[\w$&'()*+/=@~#%{}[\]-])?|`+|''/g

/** Turns two backquotes into “ and two single quotes into ”. */
export function curlQuotes(line: string): string {
  if (!line.includes('``') && !line.includes("''")) return line
  return line.replace(QUOTES, (match) => (match === '``' ? '“' : match === "''" ? '”' : match))
}

/** The texts in square brackets, which may be links. */
export function bracketedTexts(paragraph: string): string[] {
  return Array.from(paragraph.matchAll(/\[([^[\]]*)\]/g), ([, text]) => text.replace(/[\n\t]/g, ' '))
}
