# What ./mooring must do before Java can: compile the launcher, with conda's JDK if there is no other.
# shellcheck shell=bash disable=SC2154

if ! command -v "${bin}javac" >/dev/null; then
  environment=${MOORING_ENV:-$home/.env}
  conda=$(type -P micromamba || type -P mamba || type -P conda || echo "${MAMBA_EXE:-$CONDA_EXE}")
  if [[ $1 == lab && ! -e $environment && -x $conda ]]; then
    echo "mooring: setting up a JDK, Jupyter and the Java kernel in $environment" >&2
    CONDA_ALWAYS_YES=true MAMBA_ALWAYS_YES=true \
      "$conda" env create --quiet --prefix "$environment" --file "$home/binder/environment.yml" >&2 &&
      cp "$home/binder/environment.yml" "$environment/mooring-environment.yml"
  fi
  if [[ -d $environment/lib/jvm ]]; then
    environment=$(readlink -f "$environment")
    export JAVA_HOME=$environment/lib/jvm PATH=$environment/bin:$PATH
    bin=$JAVA_HOME/bin/
  fi
fi

if ! command -v "${bin}javac" >/dev/null || {
  [[ ! -f $home/target/launcher/mooring/launcher/Start.class ]] &&
    ! "${bin}javac" --release 11 -XDstringConcat=inline -d "$home/target/launcher" \
      "$home"/src/launcher/java/mooring/launcher/*.java
}; then
  echo "mooring: ${bin}javac is missing or failed. Mooring needs a full JDK, version 17 or later." \
    'Install one, such as Temurin, and put it first on the path or name it in JAVA_HOME.' >&2
  exit 1
fi
