import type { Archive } from './archive'

export const archive: Archive = {
  release: 'go1.27',
  platforms: ['linux/amd64', 'linux/arm64', 'darwin/amd64', 'darwin/arm64', 'windows/amd64', 'windows/arm64', 'js/wasm'],
  bytesByFrequency: [],
  packages: {},
}
