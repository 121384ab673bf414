export {
  type Platform,
  type StdlibOptions,
  stdlibImporter,
  stdlibPackages,
  stdlibPlatforms,
  stdlibRelease,
} from './importer'
