# conda env create --file environment.yml && conda activate intswarm
name: intswarm
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.11.7
  - pip=26.2.1
  - connection_pool=0.0.3 # PyPI has only its source, which pip would build with the latest setuptools
  - packaging=25.0 # conda's pip depends on it, and pip would otherwise replace conda's copy
  - pip:
      - --constraint requirements.lock
      - --constraint requirements-jupyter.lock
      - --editable .[jupyter]
