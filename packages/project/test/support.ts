import { memoryFileSystem } from '@gotc/loader'
import { openProject, threadServer } from '@gotc/project'

/** A file system whose files, by path below /m, can be changed. It notes each file that is read whole. */
export function changingDisk(initial) {
  const files = {}
  let current = memoryFileSystem({})
  const disk = {
    files,
    read: [],
    /** `null` removes a file. */
    write(changes) {
      for (const [name, text] of Object.entries(changes)) {
        if (text === null) delete files[name]
        else files[name] = text
      }
      const absolute = (name) => (name.startsWith('/') ? name : `/m/${name}`)
      current = memoryFileSystem(Object.fromEntries(Object.entries(files).map(([name, it]) => [absolute(name), it])))
    },
    fileSystem: { pathStyle: 'posix' },
  }
  for (const method of ['readFile', 'readHead', 'readDirectory', 'kindOf', 'realPath']) {
    disk.fileSystem[method] = (...args) => {
      if (method === 'readFile') disk.read.push(args[0])
      return current[method](...args)
    }
  }
  disk.write(initial)
  return disk
}

export function opened(files, options = {}) {
  const disk = changingDisk({ 'go.mod': 'module m\ngo 1.27\n', ...files })
  return { disk, project: openProject({ fileSystem: disk.fileSystem, dir: '/m', ...options }) }
}

/** Threads that are only timers, but that get and give copies as real ones do. */
export function pretendRunner(options, threads = 3) {
  const runner = {
    threads,
    alive: 0,
    tasks: 0,
    sizeOf: () => 1,
    spawn(listener) {
      const answer = threadServer(options)
      runner.alive++
      return {
        post(message) {
          if (message.task) runner.tasks++
          const copy = structuredClone(message)
          setImmediate(() => listener.answered(structuredClone(answer(copy))))
        },
        stop: () => runner.alive--,
      }
    },
  }
  return runner
}

export const lines = ({ findings }) => findings.map(({ file, line, message }) => `${file}:${line}: ${message}`)

/** The ids of the packages that a question had to go through. */
export async function workOf(ask) {
  const ids = []
  await ask({ onProgress: (_done, _total, id) => ids.push(id) })
  return ids
}
