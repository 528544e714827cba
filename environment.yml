# conda env create --file environment.yml && conda activate intswarm
name: intswarm
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.11.7
  - pip=26.2.1
  - connection_pool=0.0.3 # PyPI has only its source, which pip would build with the latest setuptools
  # conda's pip brings these two, so they need their locked versions here.
  - packaging=25.0
  - setuptools=84.0.0
  - pip:
      - --constraint requirements.lock
      - --constraint requirements-jupyter.lock
      - --editable .[jupyter]
