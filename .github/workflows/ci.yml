name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages, and Ubuntu's Chromium is a snap.
    container:
      image: debian:12
      options: --init --shm-size 1g
    timeout-minutes: 45
    env:
      LANG: C.UTF-8
    steps:
      - name: Install the JDK and Maven
        run: apt-get update -qq && apt-get install -y -qq --no-install-recommends ca-certificates git maven openjdk-17-jdk
      - uses: actions/checkout@v4
      # Debian 12's Node.js is too old for the tests' OpenID provider.
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/cache@v4
        with:
          path: /root/.m2/repository
          key: maven-${{ hashFiles('pom.xml') }}
          restore-keys: maven-
      - run: bash .ci/run
      - name: Keep the coverage and test reports
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: reports
          path: |
            target/site/jacoco
            target/*-reports
