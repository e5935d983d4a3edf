name: Test and package

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      # A failed download must fail the job, not send the tests to the fallback runtime.
      - run: npx install-electron
      - name: Let Chromium's sandbox use namespaces
        if: runner.os == 'Linux'
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      # The tests install these by themselves only as root.
      - run: sudo apt-get update && sudo apt-get install -y xvfb p7zip-full desktop-file-utils
        if: runner.os == 'Linux'
      - run: npm run lint
      - run: npm run typecheck
      - run: npm test
      - run: npm run test:windows
        if: runner.os == 'Windows'
      - run: npm run package
        if: ${{ !cancelled() }}
        env:
          DEBFULLNAME: ${{ github.repository_owner }}
          DEBEMAIL: ${{ github.repository_owner }}@users.noreply.github.com
          CFWRAP_HOMEPAGE: ${{ github.server_url }}/${{ github.repository }}
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: cfwrap-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.deb
            release/*.tar.gz
