// The entry of the first bundle, in every thread: flags, the cache and output.
import { isMainThread } from 'node:worker_threads'

if (isMainThread) import('./program').then(({ runProgram }) => runProgram(process.argv.slice(2)))
else import('./core').then(({ serve }) => serve())
