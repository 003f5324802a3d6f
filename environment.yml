# Python, Pango, the Chinese font and carbonpress, for Windows, macOS and Linux:
#   conda env create -f environment.yml
name: carbonpress
channels:
  - conda-forge
dependencies:
  - python=3.12
  - pango
  - font-ttf-noto-cjk
  - pip
  - pip:
      - .
