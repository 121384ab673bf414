// The first bundle, in every thread: flags, the cache and output. It reaches the others only by `import()` of a module
// that their entries list, so help, and a run that the cache answers whole, never load the checker.
import { isMainThread, workerData } from 'node:worker_threads'

if (isMainThread && process.env.GOTC_APART === 'worker' && process.send)
  import('../threads/worker').then(({ serveAsProcess }) => serveAsProcess())
else if (isMainThread) import('../program').then(({ runProgram }) => runProgram(process.argv.slice(2)))
else if (workerData.formatQueue) import('../commands/fmt/threads').then((fmt) => fmt.serveQueue(workerData.formatQueue))
else import('../threads/worker').then(({ serve }) => serve())
