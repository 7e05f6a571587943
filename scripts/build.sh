# Keeps the jar and its class-data archive up to date. Sourced after jvm.sh.
# shellcheck shell=bash disable=SC2154

jar=$home/target/mooring.jar

# An unpacked package has no sources, so its jar is never stale. Folders count: deletions date them.
is_stale() {
  [[ -f $jar && -d $home/target/lib ]] || return 0
  [[ -d $home/src/main ]] || return 1
  # The jar also holds what is under data, apart from the download cache.
  [[ -n $(cd "$home" && find pom.xml src/main data/* -path data/raw -prune -o \
    -newer "$jar" -print 2>/dev/null) ]]
}

build_if_stale() {
  is_stale || return 0
  [[ -d $home/src/main ]] || fail "$jar or its libraries are missing. Unpack the package again."
  command -v mvn >/dev/null || fail 'the build needs Maven: install it, so that mvn is on the path.'
  mkdir -p "$home/target"
  {
    # Of two launchers started together, the second waits and finds the work done.
    if command -v flock >/dev/null; then flock 9; fi
    if is_stale; then build; fi
  } 9>"$home/target/build.lock"
}

build() {
  echo 'mooring: building with Maven; the first time takes a minute or so' >&2
  rm -rf "$home/target/lib" "$jar"
  if ! (cd "$home" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" \
    mvn --batch-mode --quiet -Dfast -Dmaven.test.skip=true package </dev/null >&2); then
    rm -f "$jar"
    fail 'the build failed; the messages from Maven are above.'
  fi
  make_archive
}

# Builds target/NAME from src/NAME by the Maven profile of that name, unless it is up to date.
build_part() {
  local part=$home/target/$1/mooring-$1.jar
  [[ -d $home/src/$1 ]] || fail "the package has no $1 part; run this from a checkout."
  {
    if command -v flock >/dev/null; then flock 9; fi
    if [[ ! -f $part || ! -d ${part%/*}/lib ||
      -n $(find "$home/pom.xml" "$home/src/$1" -newer "$part") ]]; then
      echo "mooring: building the $1 part with Maven, which downloads its libraries once" >&2
      rm -rf "${part%/*}"
      if ! (cd "$home" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" \
        mvn --batch-mode --quiet -Dfast "-P$1" package </dev/null >&2); then
        rm -f "$part"
        fail 'the build failed; the messages from Maven are above.'
      fi
    fi
  } 9>"$home/target/build.lock"
}

# Classes already parsed and verified, which a command maps at start-up. An archive serves only one
# JDK and one jar in one place, so its name stands for those.
archive() {
  local key
  # shellcheck disable=SC2012 # The listing is hashed, not parsed.
  key=$(ls -Li "$java" "$jar" | cksum)
  echo "$home/target/classes-${key%% *}.jsa"
}

archive_is_current() {
  [[ $(archive) -nt $jar ]]
}

# It only saves time, so a failure here, as in a read-only folder, is not an error.
make_archive() {
  local draft=$home/target/draft-$$
  if { MOORING_OFFLINE=1 "$java" "${jvm_options[@]}" -XX:TieredStopAtLevel=1 \
    "-XX:DumpLoadedClassList=$draft.list" -cp "$jar" mooring.cli.Rehearsal &&
    "$java" -Xshare:dump "-XX:SharedClassListFile=$draft.list" "-XX:SharedArchiveFile=$draft.jsa" \
      -cp "$jar"; } >/dev/null 2>&1; then
    find "$home/target" -maxdepth 1 -name 'classes-*.jsa' ! -newer "$jar" -delete
    mv -f "$draft.jsa" "$(archive)"
  fi
  rm -f "$draft.list" "$draft.jsa"
}
