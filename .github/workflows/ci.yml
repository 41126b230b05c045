name: ci
on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
permissions:
  contents: read
defaults:
  run:
    shell: bash
jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - if: runner.os == 'Windows'
        run: choco install make --no-progress
      - run: make test-all

  # Each archive is built on its own platform, which gives it a code cache, and must pass the smoke test there.
  archives:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: test
    strategy:
      matrix:
        include:
          - { os: ubuntu-24.04, targets: linux-x64 linux-x64-portable }
          - { os: ubuntu-24.04-arm, targets: linux-arm64 linux-arm64-portable }
          - { os: macos-15, targets: macos-arm64 }
          - { os: macos-15-intel, targets: macos-x64 }
          - { os: windows-latest, targets: windows-x64 }
    runs-on: ${{ matrix.os }}
    # Node supports single executables on a Mac only for arm64. If the Intel one does not start, it is left out.
    continue-on-error: ${{ matrix.targets == 'macos-x64' }}
    env:
      TARGETS: ${{ matrix.targets }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - if: runner.os == 'Windows'
        run: choco install make --no-progress
      - run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - run: make release TARGETS="$TARGETS"
      - run: make smoke TARGETS="$TARGETS"
      - uses: actions/upload-artifact@v7
        with:
          name: archives-${{ matrix.os }}
          path: |
            _bin/release/*.tar.gz
            _bin/release/*.zip
            _bin/release/*-library-sources.tar

  complete:
    needs: archives
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: actions/download-artifact@v8
        with:
          pattern: archives-*
          merge-multiple: true
          path: _bin/release
      - run: npm ci --ignore-scripts && node --import tsx scripts/complete-release.ts
      - run: sudo apt-get update && sudo apt-get install --yes busybox-static pre-commit python3-venv skopeo umoci
      # Entering a root folder needs root's rights, because Ubuntu restricts user namespaces.
      - run: sudo git config --system --add safe.directory '*' && sudo env "PATH=$PATH:/usr/sbin" make check-release
      - uses: actions/upload-artifact@v7
        with:
          name: release
          path: _bin/release

  github:
    needs: complete
    runs-on: ubuntu-24.04
    permissions:
      contents: write
      packages: write
    env:
      GH_TOKEN: ${{ github.token }}
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: release
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --generate-notes ./*
      - name: Push the image to the container registry that the repository's variable names
        if: vars.IMAGE_REGISTRY != ''
        run: |
          version=${GITHUB_REF_NAME#v}
          skopeo login --username "$GITHUB_ACTOR" --password-stdin "$REGISTRY" <<<"$GH_TOKEN"
          skopeo copy --all "oci-archive:boilersuite-$version-image.tar" "docker://$REGISTRY/${GITHUB_REPOSITORY,,}:$version"
        env:
          REGISTRY: ${{ vars.IMAGE_REGISTRY }}

  # These two use trusted publishing. Set the repository's variable to true once the registry trusts this workflow.
  npm:
    if: vars.PUBLISH_TO_NPM == 'true'
    needs: github
    runs-on: ubuntu-24.04
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm pkg set "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      - run: npm ci --ignore-scripts && npm run prepare && node dist/boilersuite.js --version && npm publish

  pypi:
    if: vars.PUBLISH_TO_PYPI == 'true'
    needs: github
    runs-on: ubuntu-24.04
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: release
      - run: mkdir dist && mv ./*.whl dist
      - uses: pypa/gh-action-pypi-publish@release/v1
