# Tests every change. Started by hand with "publish" ticked, it then publishes to GitHub Pages.
name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:
    inputs:
      publish:
        description: Publish the page to GitHub Pages
        type: boolean

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # A bare system, so that each run also tests the set-up.
    container: debian:12
    timeout-minutes: 60
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@v6
        with:
          # A test installs the command from this repository, which Cargo cannot do if it is shallow.
          fetch-depth: 0
          persist-credentials: false
      - name: scripts/test
        # Firefox and Git refuse folders that belong to the runner's user.
        run: |
          export HOME=/root
          git config --global --add safe.directory "$PWD"
          scripts/test
      - if: inputs.publish
        uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  publish:
    if: inputs.publish
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
