#!/bin/sh
# Runs the Maven version that Tycho needs. Any installed Maven fetches it once, as an ordinary
# artifact, so the mirrors and proxies of settings.xml apply and no repository is named here.
set -eu
# shellcheck source=releng/start/lib/start.sh
. "$(dirname "$0")/releng/start/lib/start.sh"
version=3.9.16
cache=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper
home=$cache/apache-maven-$version
if [ ! -x "$home/bin/mvn" ]; then
    command -v mvn >/dev/null || fail "Maven is needed to build: install it (Debian, Ubuntu: apt install maven)."
    echo "le: fetching Maven $version..." >&2
    mkdir -p "$cache"
    work=$(mktemp -d "$cache/fetch.XXXXXX")
    # Outside the project: an older Maven must not load .mvn/extensions.xml.
    (cd "$work" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.7.0:copy \
        -Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin -DoutputDirectory=. >&2 &&
        tar xzf apache-maven-$version-bin.tar.gz)
    [ -d "$home" ] || mv "$work/apache-maven-$version" "$home"
    rm -rf "$work"
fi
exec "$home/bin/mvn" "$@"
