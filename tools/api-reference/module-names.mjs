// A TypeDoc plugin that names each module as a user imports it: `@gotc/loader/node`, not `loader/src/node`.
import { Converter } from 'typedoc'

/**
 * @param {import('typedoc').Application} application
 * @returns {void}
 */
export function load(application) {
  application.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children ?? []) module.name = `@gotc/${module.name.replace('/src', '')}`
  })
}
