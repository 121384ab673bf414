// Writes the JSON schema of gotc.json from the analyzers.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { analyzers } from '@gotc/vet'
import { configSchema, SCHEMA_PATH } from './schema'

writeFileSync(SCHEMA_PATH, JSON.stringify(configSchema(analyzers), undefined, 2))
execFileSync('biome', ['format', '--write', SCHEMA_PATH], { stdio: 'inherit', shell: process.platform === 'win32' })
