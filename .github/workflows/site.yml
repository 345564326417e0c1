name: Test and publish

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian 12, because the proofs' limits in steps hold for its versions of Why3 and Z3.
    container: debian:12
    steps:
      # Without Git the checkout is a plain folder, and the tests could not read the committed results.
      - run: |
          apt-get update -qq
          apt-get install -y -qq git ca-certificates
          git config --system --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/checkout@v6
      - run: bash .ci/run
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site/target/site

  publish:
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@v5
