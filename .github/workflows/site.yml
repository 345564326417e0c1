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
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: sudo apt-get update && sudo apt-get install -y primesieve-bin
      - run: npm ci && npx tsc
        working-directory: site
      - run: mvn -B -Plint -Dci=true -Dchromium="$(command -v google-chrome)" verify
      - uses: actions/upload-pages-artifact@v3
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
      - uses: actions/deploy-pages@v4
