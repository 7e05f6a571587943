name: mooring-lint
channels:
  - conda-forge
dependencies:
  - python=3.11
  - ruff=0.16
  - mypy=2.3
  - biome=2.4
  - typescript=5.9
  - nodejs>=20
  # For their types.
  - numpy=2
  - sphinx=8
