# Finds the JDK and chooses its flags, for the command line and the notebook kernel alike.
# Sourced, with $home set to the project's folder.
# shellcheck shell=bash disable=SC2154,SC2034

fail() {
  printf 'mooring: %s\n' "$*" >&2
  exit 1
}

# Sets $java to the program under JAVA_HOME, or else the first on the path.
require_jdk() {
  local need='Mooring needs a full JDK, version 17 or later. Install one, such as Temurin or'
  need+=' openjdk-17-jdk, and put it first on the path or name it in JAVA_HOME.'
  java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
    fail "there is no java in ${JAVA_HOME:+JAVA_HOME, }${JAVA_HOME:-the path}. $need"

  # A JDK describes itself in a file, which is quicker than starting it. A wrapper must be asked.
  local real release='' version
  real=$(readlink -f "$java" 2>/dev/null) || real=$java
  [[ ! -r ${real%/bin/java}/release ]] || release=$(<"${real%/bin/java}/release")
  if [[ $release == *jdk.jshell* && $release =~ JAVA_VERSION=\"([0-9]+) ]]; then
    version=${BASH_REMATCH[1]}
  elif [[ $("$java" --list-modules 2>/dev/null) =~ jdk\.jshell@([0-9]+) ]]; then
    version=${BASH_REMATCH[1]}
  else
    fail "$java is too old, lacks JShell or does not start. $need"
  fi
  ((version >= 17)) || fail "$java is Java $version. $need"
}

# Sets the array $jvm_options. Heap, collector and logging give way to the user's own choices.
choose_jvm_options() {
  local own="${MOORING_JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  jvm_options=(
    --add-modules=jdk.incubator.vector
    -Djava.awt.headless=true
    -Dfile.encoding=UTF-8
    -Dsun.misc.unsafe.memory.access=allow # Tablesaw's class scanner; JDK 24 and later warn of it.
    "-Dmooring.home=$home"
  )
  [[ $own == *MaxRAMPercentage* ]] || jvm_options+=(-XX:MaxRAMPercentage=65)
  [[ $own =~ -XX:\+Use[A-Za-z0-9]+GC ]] || jvm_options+=(-XX:+UseSerialGC)
  # The JVM's own warnings would otherwise land among the results.
  [[ $own == *-Xlog* ]] || jvm_options+=(-Xlog:disable '-Xlog:all=warning,cds*=off:stderr')

  # Java takes the encoding of arguments and file names from the locale, and C means ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) [[ $OSTYPE != linux* ]] || export LC_ALL=C.UTF-8 ;;
  esac
}
