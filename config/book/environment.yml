name: mooring-book
channels:
  - conda-forge
dependencies:
  - python=3.13
  - sphinx=8
  - myst-nb=1
  - furo
  - mathjax=3
