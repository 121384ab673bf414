// The build defines both.
declare const GOTC_VERSION: string
declare const GOTC_BUILD_ID: string

export const version = GOTC_VERSION

/** A digest of all of gotc's code and embedded data. */
export const buildId = GOTC_BUILD_ID
