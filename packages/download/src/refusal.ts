/** Why a module cannot be had. The message does not name the module, so that modules that fail alike share a line. */
export class Refusal extends Error {}
