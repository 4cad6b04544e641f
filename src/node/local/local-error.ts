/** Something that the person at the terminal can put right. It is shown as one line, without a stack. */
export class LocalError extends Error {}
