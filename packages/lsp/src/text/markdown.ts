// Go text is anyone's, and an editor renders links, images and HTML. So it enters Markdown only through these.

/** A block of code, in a fence that is longer than any within it. */
export function codeBlock(code: string, language = 'go'): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return `${fence}${language}\n${code}\n${fence}`
}

/** Prose that shows as it was written. */
export function plainMarkdown(text: string): string {
  return text
    .replace(/[\\`*_[\]<>&|~#$]/g, '\\$&')
    .replace(/^(\s*\d+)([.)])/gm, '$1\\$2')
    .replace(/^(\s*)([-+=])/gm, '$1\\$2')
}
