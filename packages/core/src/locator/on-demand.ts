/** Runs work on a module that is loaded when it is first needed. */
type WithModule<Module> = <Result>(work: (module: Module) => Promise<Result>) => Promise<Result>

/** Once the module is there, work starts at once: `import()` costs more than most look-ups. A failed load is tried again. */
export function onDemand<Module>(load: () => Promise<Module>): WithModule<Module> {
  let loaded: Module | undefined
  return (work) => {
    if (loaded) return work(loaded)
    return load().then((module) => {
      loaded = module
      return work(module)
    })
  }
}
