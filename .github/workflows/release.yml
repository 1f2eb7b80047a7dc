name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
      pull-requests: write
      # npm's trusted publishing takes this token in the place of a secret.
      id-token: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          # pnpm publishes through Node's own npm, and trusted publishing needs npm 11.5.1.
          node-version: "24"
          check-latest: true
      - run: npm run deps

      - name: Open a pull request with the new versions
        id: changesets
        uses: changesets/action@v1
        with:
          version: npm run release:version
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}

      - name: Sync the postal data, and publish the versions that are not out yet
        if: steps.changesets.outputs.hasChangesets == 'false'
        run: |
          npm run release
          npx changeset tag
          git push --tags
