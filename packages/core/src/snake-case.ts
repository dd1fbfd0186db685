/** `derivedState` as `derived_state`: our names, as the files of Python tools spell them. */
export const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
