import { licencesOfData, licenseField } from '../../../packages/cli/src/notice.ts'

/**
 * A package's manifest as it is published. The committed `license` covers the data of a build without a sync too, and
 * this one names just what was built. Trusted publishing needs the `repository` that the workflow runs in.
 */
export function publishedManifest(manifest: object, root: string, directory: string, env: NodeJS.ProcessEnv): object {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = env
  return {
    ...manifest,
    license: licenseField(licencesOfData(`${root}/${directory}`)),
    ...(server && name && { repository: { type: 'git', url: `git+${server}/${name}.git`, directory } }),
  }
}
