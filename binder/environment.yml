name: mooring
channels:
  - conda-forge
dependencies:
  - python=3.13 # This build of IJava needs it, and Binder would otherwise start from 3.10.
  - ijava=1.4.0
  - openjdk=25
  - maven=3.9
  - jupyterlab=4
  - jupyterlab_widgets=3
