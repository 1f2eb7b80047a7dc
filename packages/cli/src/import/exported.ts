/** The headings that `export` writes, and that `import` knows such a file by. */
export const exportedColumns: readonly string[] = ['zip', 'city', 'province', 'country', 'latitude', 'longitude']
