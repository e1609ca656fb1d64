name: CI
on: [push, pull_request]
permissions:
  contents: read
defaults:
  run:
    shell: bash
jobs:
  test:
    name: Test on Java ${{ matrix.java }}
    runs-on: ubuntu-latest
    # The tests install Debian's packages, and Ubuntu has Chromium only as a snap.
    container: debian:12
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        java: [17, 21, 25]
    env:
      LC_ALL: C.UTF-8
    steps:
      - run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends ca-certificates git maven libxext6 libxi6 libxrender1 libxtst6
      # setup-java caches $HOME/.m2/repository. In a container that is not Java's user.home, where Maven would look.
      - run: echo "MAVEN_OPTS=-Dmaven.repo.local=$HOME/.m2/repository" >>"$GITHUB_ENV"
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: .ci/run
      - if: matrix.java == 17
        run: scripts/gather-release
      - if: matrix.java == 17
        uses: actions/upload-artifact@v4
        with:
          name: release
          path: target/release

  smoke:
    name: Shell jar on ${{ matrix.os }}, Java ${{ matrix.java }}
    needs: test
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        java: [8, 21]
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          # Zulu has Java 8 for Apple's processors too.
          distribution: zulu
          java-version: ${{ matrix.java }}
      - uses: actions/download-artifact@v4
        with:
          name: release
          path: release
      - run: sh scripts/smoke-test release/fractals.jar

  publish:
    if: github.event_name == 'push' && startsWith(github.ref, 'refs/tags/v')
    needs: smoke
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
      - name: Check that the tag is the version that was built
        run: test "$(java -jar fractals.jar --version | sed -n 1p)" = "Fractal Lab ${GITHUB_REF_NAME#v}"
      - run: >-
          gh release create "$GITHUB_REF_NAME" ./* --verify-tag --title "Fractal Lab ${GITHUB_REF_NAME#v}"
          --notes "The README says how to install it, and
          [CHANGELOG.md]($GITHUB_SERVER_URL/$GITHUB_REPOSITORY/blob/$GITHUB_REF_NAME/CHANGELOG.md) what has changed."
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
