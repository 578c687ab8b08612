/** The code that Node or a database driver gave an error, such as `ENOENT`, or else ''. */
export const codeOf = (error: unknown): string => (error instanceof Error && 'code' in error ? String(error.code) : '');
