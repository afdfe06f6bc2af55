# Builds the site, runs its keyboard tables, and publishes it.
# In the repository's settings, set the source of Pages to "GitHub Actions".
name: Pages

on:
  push:
    branches: ['{{branch}}']
  workflow_dispatch:

concurrency: pages

jobs:
  # This job runs your packages' code, so it cannot publish.
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # The whole history, for the last-updated dates.
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false{{setUp}}
      - uses: actions/configure-pages@v6
        id: pages
      - run: {{install}}
        working-directory: '{{workspace}}'
      - run: {{exec}} vitrine build --site "$ORIGIN" --base "$BASE/"
        working-directory: '{{folder}}'
        env:
          ORIGIN: ${{ steps.pages.outputs.origin }}
          BASE: ${{ steps.pages.outputs.base_path }}
      # Remove the `if` to run axe on a site with no keyboard table. The runner has Chrome and Firefox.
      - run: {{verify}}
        working-directory: '{{folder}}'
        if: hashFiles('{{content}}/**/keyboard.yaml') != ''
      - uses: actions/upload-pages-artifact@v5
        with:
          path: '{{outDir}}'
          include-hidden-files: true

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/deploy-pages@v5
        id: deploy
