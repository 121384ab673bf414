import { download } from '@gotc/download'
import { nodeSource } from '@gotc/download/node'
import type { Failure, GraphOptions } from '@gotc/loader'
import type { QuestionOptions } from '@gotc/project'

/** The standard streams are the editor's, so nothing is printed. */
export async function downloadQuietly(
  patterns: readonly string[],
  { onProgress, ...options }: GraphOptions & QuestionOptions,
): Promise<readonly Failure[]> {
  const { failures } = await download(patterns, {
    ...options,
    ...nodeSource(),
    onProgress: ({ done, total, latest }) => onProgress?.(done, total, latest),
  })
  return failures
}
