export const checkOptions = <T>(_: string, options: T): T => options;
